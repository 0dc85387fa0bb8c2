import { createElement, type ComponentType, type ReactElement } from 'react';
import { create } from 'zustand';

export const useDialog = create<{ dialog: ReactElement | undefined }>(() => ({ dialog: undefined }));

let opened = 0;

/** Shows one dialog at a time. Pass a `lazy` component to keep its code off the first screen. */
export function openDialog<Props extends object>(component: ComponentType<Props>, props: Props): void {
  useDialog.setState({ dialog: createElement(component, { ...props, key: opened++ }) });
}

export function closeDialog(): void {
  useDialog.setState({ dialog: undefined });
}
