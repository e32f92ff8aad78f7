/** A button's `ref`. One that leaves the page when it has done its work would take the keyboard's place with it. */
export function handOnFocus(button: HTMLElement | null): () => void {
  return () => {
    if (document.activeElement !== button) return;
    (button?.closest("dialog") ?? document.getElementById("main"))?.focus({ preventScroll: true });
  };
}
