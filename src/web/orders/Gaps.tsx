import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Team } from "../api/session.ts";
import { APPROVE } from "../library/bulk-actions.ts";
import { BulkButton } from "../library/BulkButton.tsx";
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
            <BulkButton
              action={{ ...APPROVE, label: "Approve them" }}
              teamId={team.id}
              filter={{ approved: false, whatIf: false }}
            />
          )}
          <Link href={linkTo({ plans: "current" })}>Go by the current versions</Link>
        </div>
      )}
      {withoutStockCount > 0 && (
        <p className="notice warning">
          {library("no-stock", withoutStockCount)} no stock figure, and so no line here.
        </p>
      )}
    </>
  );
}
