import { useEffect, useId, useRef, type ReactNode } from "react";

/** A modal dialog, open while it is rendered. The browser keeps the focus in it, and gives that back afterwards. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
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
