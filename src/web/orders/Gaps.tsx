import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import type { Team } from "../api/session.ts";
import { Previewed } from "../changes/Previewed.tsx";
import { APPROVE } from "../library/bulk-actions.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { counted, verb } from "../ui/format.ts";
import { useAddress } from "../ui/use-address.ts";

/** The items that have no line, and why. */
export function Gaps({
  team,
  unapprovedCount,
  withoutStockCount,
}: {
  team: Team;
  unapprovedCount: number;
  withoutStockCount: number;
}): ReactNode {
  const { linkTo } = useAddress();
  const [isApproving, setApproving] = useState(false);
  const close = (): void => setApproving(false);
  const library = (show: string, count: number): ReactNode => (
    <>
      <Link href={`/teams/${team.id}?show=${show}`}>{counted(count, "item")}</Link>{" "}
      {verb(count, "has", "have")}
    </>
  );
  return (
    <>
      {unapprovedCount > 0 && (
        <div className="notice warning row">
          <span>{library("unapproved", unapprovedCount)} no approved plan, and so no line here.</span>
          {team.viewerRole === "OWNER" && (
            <button type="button" onClick={() => setApproving(true)}>
              Approve them
            </button>
          )}
          <Link href={linkTo({ plans: "current" })}>Go by the current versions</Link>
        </div>
      )}
      {withoutStockCount > 0 && (
        <p className="notice warning">
          {library("no-stock", withoutStockCount)} no stock figure, and so no line here.
        </p>
      )}
      {isApproving && (
        <Dialog title={APPROVE.question} onClose={close}>
          <Previewed
            question="approve the rest"
            run={(preview) =>
              APPROVE.run({
                teamId: team.id,
                selection: { filter: { approved: false, whatIf: false } },
                ...preview,
              })
            }
            button={APPROVE.button}
            cost={APPROVE.cost}
            onDone={close}
            onCancel={close}
          />
        </Dialog>
      )}
    </>
  );
}
