import { useState, type ReactNode } from 'react';
import { closeDialog, openDialog, useDialog } from '../state/dialog';
import { Button } from './Button';
import { Dialog } from './Dialog';

interface Question {
  title: string;
  description?: string;
  body?: ReactNode;
  /** The label of the button that says yes. */
  confirm: string;
  isDestructive?: boolean;
}

interface TextField {
  label: string;
  initial: string;
  /** Why a text will not do. */
  check?: (text: string) => string | undefined;
}

function QuestionDialog({
  question,
  field,
  answer,
}: {
  question: Question;
  field?: TextField;
  answer: (text: string) => void;
}): ReactNode {
  const [text, setText] = useState(field?.initial ?? '');
  const complaint = field && text.trim() ? field.check?.(text.trim()) : undefined;
  const isReady = !field || (text.trim() !== '' && !complaint);
  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button type="submit" form="question" variant={question.isDestructive ? 'danger' : 'primary'} disabled={!isReady}>
        {question.confirm}
      </Button>
    </>
  );
  return (
    <Dialog title={question.title} description={question.description} footer={footer}>
      <form
        id="question"
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (isReady) answer(text.trim());
        }}
      >
        {field && (
          <label className="labelled">
            {field.label}
            <input value={text} aria-invalid={Boolean(complaint)} onChange={(event) => setText(event.target.value)} />
          </label>
        )}
        {complaint && (
          <p className="callout error" role="alert">
            {complaint}
          </p>
        )}
        {question.body}
      </form>
    </Dialog>
  );
}

/** Gives nothing where the dialog is closed in any other way than by its main button. */
export function askText(question: Question, field?: TextField): Promise<string | undefined> {
  return new Promise((resolve) => {
    const answer = (text: string): void => {
      resolve(text);
      closeDialog();
    };
    openDialog(QuestionDialog, { question, field, answer });
    const stop = useDialog.subscribe(() => {
      stop();
      resolve(undefined);
    });
  });
}

export const ask = async (question: Question): Promise<boolean> => (await askText(question)) !== undefined;
