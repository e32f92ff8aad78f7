import { type ComponentType, lazy, type ReactNode, Suspense, useEffect, useState } from "react";
import { Route, Switch, useLocation, useSearch } from "wouter";
import { AccountPage } from "./account/AccountPage.tsx";
import { JoinPage } from "./account/JoinPage.tsx";
import { SetupPage } from "./account/SetupPage.tsx";
import { SignInPage } from "./account/SignInPage.tsx";
import { useStored } from "./api/hooks.ts";
import { Session, SessionContext, useSession, type Team, type Viewer } from "./api/session.ts";
import { CalculatorPage } from "./calculator/CalculatorPage.tsx";
import { Header } from "./Header.tsx";
import { homeOf, useCurrentTeam } from "./team/current-team.ts";
import { TeamPage } from "./team/TeamPage.tsx";
import { showCurrency } from "./ui/format.ts";
import { Loaded } from "./ui/Loaded.tsx";
import { NotFound } from "./ui/Page.tsx";

/** The calculator opens without these. */
function lazyPage<Name extends string, Props>(
  name: Name,
  load: () => Promise<Record<Name, ComponentType<Props>>>,
): ComponentType<Props> {
  return lazy(async () => ({ default: (await load())[name] })) as ComponentType<Props>;
}

const ActivityPage = lazyPage("ActivityPage", () => import("./changes/ActivityPage.tsx"));
const ComparePage = lazyPage("ComparePage", () => import("./scenario/ComparePage.tsx"));
const ImportPage = lazyPage("ImportPage", () => import("./import/ImportPage.tsx"));
const LibraryPage = lazyPage("LibraryPage", () => import("./library/LibraryPage.tsx"));
const LibrarySweepPage = lazyPage("LibrarySweepPage", () => import("./sweep/LibrarySweepPage.tsx"));
const MachinePage = lazyPage("MachinePage", () => import("./machine/MachinePage.tsx"));
const MachinesPage = lazyPage("MachinesPage", () => import("./machine/MachinesPage.tsx"));
const OrdersPage = lazyPage("OrdersPage", () => import("./orders/OrdersPage.tsx"));
const PlanPage = lazyPage("PlanPage", () => import("./machine/PlanPage.tsx"));
const ScenarioPage = lazyPage("ScenarioPage", () => import("./scenario/ScenarioPage.tsx"));

export function App(): ReactNode {
  return (
    <Loaded query={useStored(Session, {})}>
      {(session) => (
        <SessionContext value={session}>
          <Header />
          <main id="main" tabIndex={-1}>
            <Suspense fallback={<p className="empty">Loading…</p>}>
              <Routes />
            </Suspense>
          </main>
        </SessionContext>
      )}
    </Loaded>
  );
}

/** The server lists these addresses too, in workbench.ts. */
function Routes(): ReactNode {
  const { viewer, server } = useSession();
  const search = useSearch();
  const [[path, navigate], current] = [useLocation(), useCurrentTeam()];
  // A team with stock lands on its orders. Later, the calculator is a click away at the same address.
  const [landing] = useState(path === "/" && !search && current?.hasStock && homeOf(current));
  useEffect(() => {
    if (landing) navigate(landing, { replace: true });
  }, [landing, navigate]);

  // Signing in where one stands leads back to the same address.
  const signedIn = (page: (viewer: Viewer) => ReactNode): ReactNode =>
    viewer ? page(viewer) : <SignInPage destination={location.pathname + location.search} />;
  const inTeam = (id: string, TeamView: ComponentType<{ team: Team }>): ReactNode =>
    signedIn(({ teams }) => {
      const team = teams.find((candidate) => candidate.id === id);
      return team ? <TeamView key={id} team={team} /> : <NotFound what="team" />;
    });

  showCurrency(current?.currency);
  return (
    // A page that was drawn in another currency must be drawn afresh. The one that sets it shows no amount.
    <Switch key={path.endsWith("/settings") ? null : current?.currency}>
      <Route path="/">
        {server.anonymousCalculations ? <CalculatorPage /> : signedIn(() => <CalculatorPage />)}
      </Route>
      <Route path="/sign-in">
        <SignInPage destination={search ? `/?${search}` : "/"} />
      </Route>
      <Route path="/setup" component={SetupPage} />
      <Route path="/join" component={JoinPage} />
      <Route path="/account">
        {signedIn((person) => (
          <AccountPage viewer={person} />
        ))}
      </Route>
      <Route path="/teams/:id">{({ id }) => inTeam(id, LibraryPage)}</Route>
      <Route path="/teams/:id/orders">{({ id }) => inTeam(id, OrdersPage)}</Route>
      <Route path="/teams/:id/activity">{({ id }) => inTeam(id, ActivityPage)}</Route>
      <Route path="/teams/:id/sweep">{({ id }) => inTeam(id, LibrarySweepPage)}</Route>
      <Route path="/teams/:id/import">{({ id }) => inTeam(id, ImportPage)}</Route>
      <Route path="/teams/:id/settings">{({ id }) => inTeam(id, TeamPage)}</Route>
      <Route path="/scenarios/:id/:view?">
        {({ id, view }) => signedIn(() => <ScenarioPage key={id} id={id} view={view} />)}
      </Route>
      <Route path="/teams/:id/plan">{({ id }) => inTeam(id, PlanPage)}</Route>
      <Route path="/teams/:id/machines">{({ id }) => inTeam(id, MachinesPage)}</Route>
      <Route path="/machines/:id/:view?">
        {({ id, view }) => signedIn(() => <MachinePage key={id} id={id} view={view} />)}
      </Route>
      <Route path="/compare">
        {signedIn(() => (
          <ComparePage />
        ))}
      </Route>
      <Route>
        <NotFound what="page" />
      </Route>
    </Switch>
  );
}
