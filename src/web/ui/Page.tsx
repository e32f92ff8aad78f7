import { useEffect, useId, type ReactNode } from "react";

interface PageProps {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  narrow?: boolean;
  children?: ReactNode;
}

export function Page({ title, lead, actions, narrow, children }: PageProps): ReactNode {
  useEffect(() => {
    document.title = `${title} · Backlot`;
  }, [title]);
  return (
    <div className={narrow ? "stack narrow" : "stack"}>
      <div className="page-head">
        <div>
          <h1>{title}</h1>
          {lead && <p className="muted">{lead}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

export function Card({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section className="card stack" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}

export function NotFound({ what }: { what: string }): ReactNode {
  return (
    <Page
      title={`No such ${what}`}
      lead="Check the address. It may also belong to a team that you are not in."
    />
  );
}
