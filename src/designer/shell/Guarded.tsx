import { TriangleAlert } from 'lucide-react';
import { Component, Suspense, type ReactNode } from 'react';
import { LOST_FILE } from '../../frame/lost-files';
import { messageOf } from '../../text/wording';
import { reload } from '../projects/offer-reload';
import { attempt } from '../state/notices';
import { useProject } from '../state/project';
import { useSelection } from '../state/selection';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';

interface GuardedProps {
  /** Such as "The graph". */
  name: string;
  /** Takes the place of the message, for what has no room to show one. */
  onError?: (message: string) => void;
  children: ReactNode;
}

/** Keeps an error in one panel from taking the app with it. The next edit or selection tries the panel again. */
export class Guarded extends Component<GuardedProps, { error: string | undefined }> {
  override state: { error: string | undefined } = { error: undefined };
  private subscriptions: (() => void)[] = [];

  static getDerivedStateFromError(error: unknown): { error: string } {
    return { error: messageOf(error) };
  }

  private retry = (): void => {
    if (this.state.error !== undefined) this.setState({ error: undefined });
  };

  override componentDidMount(): void {
    this.subscriptions = [useProject.subscribe(this.retry), useSelection.subscribe(this.retry)];
  }

  override componentWillUnmount(): void {
    for (const unsubscribe of this.subscriptions) unsubscribe();
  }

  override componentDidCatch(): void {
    this.props.onError?.(`${this.props.name} ran into an error. Your work is safe. ${this.state.error}`);
  }

  override render(): ReactNode {
    const { name, onError, children } = this.props;
    if (this.state.error === undefined) return <Suspense>{children}</Suspense>;
    if (onError) return null;
    return this.state.error === LOST_FILE ? (
      <EmptyState icon={TriangleAlert} title={`${name} could not be loaded`}>
        <p>Reloading the designer brings it back. Your work is saved first.</p>
        <Button onClick={() => attempt(reload)}>Reload</Button>
      </EmptyState>
    ) : (
      <EmptyState icon={TriangleAlert} title={`${name} ran into an error`}>
        <p role="alert">Your work is safe. {this.state.error}</p>
        <Button onClick={this.retry}>Try again</Button>
      </EmptyState>
    );
  }
}
