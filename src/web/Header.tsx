import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { type Team, useSession } from "./api/session.ts";
import icon from "./icon.svg";
import { homeOf, useCurrentTeam } from "./team/current-team.ts";
import { Options } from "./ui/Field.tsx";
import { NavLink } from "./ui/NavLink.tsx";

export function Header(): ReactNode {
  const { viewer } = useSession();
  const team = useCurrentTeam();
  const [, navigate] = useLocation();
  return (
    <header>
      <a className="skip" href="#main">
        Skip to content
      </a>
      <Link href={team?.hasStock ? homeOf(team) : "/"} className="brand">
        <img src={icon} alt="" width="24" height="24" /> Backlot
      </Link>
      <nav className="tabs" aria-label="Main">
        <NavLink href="/">Calculator</NavLink>
        {team && <NavLink href={`/teams/${team.id}/orders`}>Orders</NavLink>}
        {team && <NavLink href={`/teams/${team.id}`}>Library</NavLink>}
        {team && <NavLink href={`/teams/${team.id}/machines`}>Machines</NavLink>}
        {team && <NavLink href={`/teams/${team.id}/activity`}>Activity</NavLink>}
        {team && <NavLink href={`/teams/${team.id}/settings`}>Team</NavLink>}
        <a href="/explorer">API</a>
      </nav>
      <div className="row">
        {viewer && viewer.teams.length > 1 && (
          <select
            aria-label="Current team"
            value={team?.id}
            onChange={(event) => navigate(homeOf(viewer.teams[event.target.selectedIndex] as Team))}
          >
            <Options of={Object.fromEntries(viewer.teams.map(({ id, name }) => [id, name]))} />
          </select>
        )}
        {viewer ? <Link href="/account">{viewer.name}</Link> : <Link href="/sign-in">Sign in</Link>}
      </div>
    </header>
  );
}
