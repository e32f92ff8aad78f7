import { useLocation, useSearchParams } from "wouter";

interface Address {
  address: URLSearchParams;
  /** The same view with some options changed, from its first page. An empty value removes an option. */
  linkTo: (changes: Record<string, string>, path?: string) => string;
  change: (changes: Record<string, string>, how?: { replace: boolean }) => void;
  /** The props of a field that edits one option. */
  option: (name: string) => { value: string; onChange: (event: { target: { value: string } }) => void };
}

/** A view's options, which live in its address so that it can be sent to a teammate. */
export function useAddress(): Address {
  const [address] = useSearchParams();
  const [here, navigate] = useLocation();
  const linkTo: Address["linkTo"] = (changes, path = here) => {
    const options = Object.entries({ ...Object.fromEntries(address), after: "", ...changes });
    const search = new URLSearchParams(options.filter(([, value]) => value !== "")).toString();
    return search ? `${path}?${search}` : path;
  };
  const change: Address["change"] = (changes, how = { replace: true }) => navigate(linkTo(changes), how);
  return {
    address,
    linkTo,
    change,
    option: (name) => ({
      value: address.get(name) ?? "",
      onChange: ({ target }) => change({ [name]: target.value }),
    }),
  };
}
