import { useEffect, useId, useRef, useState, type ReactNode } from "react";
import { handOnFocus } from "./hand-on-focus.ts";

interface Props {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog, open while it is rendered. The browser keeps the focus in it, and gives that back afterwards. */
export function Dialog({ title, onClose, children }: Props): ReactNode {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useEffect(() => {
    const [element, opener] = [dialog.current, document.activeElement];
    element?.showModal();
    element?.querySelector<HTMLElement>("[data-first]")?.focus();
    return () => {
      const place =
        opener instanceof HTMLElement && opener.isConnected ? opener : document.getElementById("main");
      place?.focus({ preventScroll: true });
    };
  }, [dialog]);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <div className="stack">
        <h2 id={id}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}

interface ButtonProps {
  label: string;
  className?: string;
  title: string;
  children: (close: () => void) => ReactNode;
}

export function DialogButton({ label, className, title, children }: ButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const onClose = (): void => setOpen(false);
  return (
    <>
      <button ref={handOnFocus} type="button" className={className} onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && <Dialog {...{ title, onClose }}>{children(onClose)}</Dialog>}
    </>
  );
}
