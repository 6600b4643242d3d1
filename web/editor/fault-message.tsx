import { createContext, type VNode } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import type { Fault } from '../form/faults.ts';

/** The form has one fault at a time, so the id is fixed. */
const FAULT_ID = 'fault';

/** The attributes that tie an input to the message. */
export const invalidIf = (isAtFault: boolean): { 'aria-invalid'?: true; 'aria-describedby'?: string } =>
  isAtFault ? { 'aria-invalid': true, 'aria-describedby': FAULT_ID } : {};

/** What can be done about the fault in one click. It is shown wherever the message is. */
export const Remedy = createContext<VNode | null>(null);

export function FaultMessage({ fault }: { fault: Fault }): VNode {
  return (
    <div class="error stack">
      <p id={FAULT_ID} role="alert">
        {fault.message}
      </p>
      {useContext(Remedy)}
    </div>
  );
}

/** Takes the user to each new fault: unfolds the options if it is there, and focuses its input. */
export function useRevealedFault(fault: Fault | null): void {
  useLayoutEffect(() => {
    if (!fault) return;
    // The table needs a frame to render a row that was scrolled out of sight.
    const frame = requestAnimationFrame(() => {
      const message = document.getElementById(FAULT_ID);
      message?.closest('details')?.setAttribute('open', '');
      document.querySelector<HTMLElement>(`[aria-describedby=${FAULT_ID}]`)?.focus();
      message?.parentElement?.scrollIntoView({ block: 'nearest' });
    });
    return () => cancelAnimationFrame(frame);
  }, [fault]);
}
