import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import { dayOf, isDate } from "../../engine/input/index.ts";
import { useStored } from "../api/hooks.ts";
import { graphql } from "../generated/index.ts";
import { Field } from "../ui/Field.tsx";
import { counted, money } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Card } from "../ui/Page.tsx";
import { useAddress } from "../ui/use-address.ts";
import { changedIn, downloadOf, type OrdersView, SUPPLIER_COLUMNS, type Touched, weekAhead } from "./view.ts";

const BySupplier = graphql(`
  query BySupplier($teamId: ID!, $revision: RevisionChoice!, $dueBy: Date) {
    team(id: $teamId) {
      orders(first: 0, revision: $revision, dueBy: $dueBy) {
        suppliers {
          supplier
          lineCount
          value
          unpricedCount
        }
      }
    }
  }
`);

interface Props {
  teamId: string;
  view: OrdersView;
  stockDate: string;
  touched: Touched;
}

export function Suppliers({ teamId, view: { revision }, stockDate, touched }: Props): ReactNode {
  const { linkTo } = useAddress();
  const [typed, setTyped] = useState<string | null>(null);
  const usual = weekAhead(stockDate);
  const dueBy = isDate(typed) ? typed : usual;
  const query = useStored(BySupplier, { teamId, revision, dueBy });
  const changes = changedIn(touched).filter(({ line }) => (line.plan.nextOrder?.releaseDate ?? "") <= dueBy);

  return (
    <Card title="By supplier">
      <div className="inline-fields">
        <Field
          label="What is to be ordered by"
          type="date"
          hint={
            dayOf(dueBy) - dayOf(stockDate) > 6
              ? "That is over a week after the count. An item that needs a second order by then is listed again once you mark the first."
              : undefined
          }
          value={typed ?? usual}
          onChange={({ target }) => setTyped(target.value)}
        />
      </div>
      <Loaded query={query}>
        {({ team }) => (
          <div className="suppliers">
            {team?.orders.suppliers.length === 0 && (
              <p className="muted wide">Nothing is to be ordered by then.</p>
            )}
            {team?.orders.suppliers.map(({ supplier, lineCount, value, unpricedCount }) => {
              const name = supplier ?? "No supplier";
              const own = changes.filter(
                ({ line }) => line.supplier?.toLowerCase() === supplier?.toLowerCase(),
              );
              const total = own.reduce(
                (sum, { line, quantity }) => sum + (quantity - line.quantity) * (line.unitCost ?? 0),
                value,
              );
              const filter = supplier === null ? { hasSupplier: false } : { supplier };
              return (
                <div key={name} className="lines">
                  <Link
                    href={linkTo({
                      supplier: supplier ?? "",
                      noSupplier: supplier === null ? "true" : "",
                      dueBy,
                      status: "",
                      search: "",
                    })}
                  >
                    <b>{name}</b>
                  </Link>
                  <span>
                    {counted(lineCount - own.filter(({ quantity }) => quantity === 0).length, "line")}
                    {unpricedCount < lineCount && `, worth ${money(total)}`}
                    {unpricedCount > 0 && <span className="muted"> ({unpricedCount} with no price)</span>}
                  </span>
                  <a
                    download
                    aria-label={`Download the order: ${name}`}
                    href={downloadOf(
                      teamId,
                      { filter, revision, statuses: [], dueBy },
                      touched,
                      SUPPLIER_COLUMNS,
                    )}
                  >
                    Download the order
                  </a>
                </div>
              );
            })}
          </div>
        )}
      </Loaded>
    </Card>
  );
}
