import { useState } from "react";

/** State that outlives its view and a reload, but not its browser tab. Setting null forgets it. */
export function useKept<Value>(key: string): [Value | null, (value: Value | null) => void] {
  const [value, setValue] = useState(() => JSON.parse(sessionStorage.getItem(key) ?? "null") as Value | null);
  function keep(next: Value | null): void {
    setValue(next);
    if (next === null) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, JSON.stringify(next));
  }
  return [value, keep];
}
