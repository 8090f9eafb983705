import { render } from "preact";
import { useErrorBoundary, useLayoutEffect, useRef, useState } from "preact/hooks";
import { events, useApi } from "./api.ts";
import { RunList } from "./lists/run-list.tsx";
import { SessionList } from "./lists/session-list.tsx";
import { WaitingList } from "./lists/waiting-list.tsx";
import { Empty, Problem } from "./parts.tsx";
import { href, type Route, useKeys, useListener, useRoute } from "./route.ts";
import { RunPage } from "./run/run-page.tsx";
import { SessionPage } from "./session-page.tsx";

const TABS = { runs: "Runs", waiting: "Waiting", sessions: "Sessions" };
const THEMES = ["auto", "light", "dark"];
const KEYS = {
  "1, 2, 3": "Runs, Waiting, Sessions",
  "/": "Search",
  "j, k": "Next and previous row",
  "↓, ↑, Home, End": "Move through the steps",
  "→, ←": "Open and close a step",
  Enter: "Open a row, or go to a step's details",
  e: "Next failed step",
  "d, m, c": "Details, Messages, Cost",
  w: "Widen the details",
  t: "Change the theme",
};

function App() {
  const route = useRoute();
  const about = useApi("about", {}, { until: "" });
  const help = useRef<HTMLDialogElement>(null);
  const [trouble, setTrouble] = useState("");
  useListener<CustomEvent<string>>(events, "connection", ({ detail }) => setTrouble(detail));

  const [theme, setTheme] = useState(localStorage.getItem("theme") ?? "auto");
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    localStorage.setItem("theme", theme);
  }, [theme]);
  const nextTheme = () => setTheme(THEMES[THEMES.indexOf(theme) + 1] ?? "auto");
  const showHelp = () => help.current?.showModal();
  const visit = (view: string) => () => location.assign(href(view));
  useKeys({
    1: visit("runs"),
    2: visit("waiting"),
    3: visit("sessions"),
    t: nextTheme,
    "?": showHelp,
  });

  return (
    <>
      <header class="top">
        <a class="brand" href={href("runs")}>
          funkai <span>studio</span>
        </a>
        <nav aria-label="Views">
          {Object.entries(TABS).map(([view, text]) => (
            <a key={view} href={href(view)} aria-current={view.startsWith(route.view) && "page"}>
              {text}
            </a>
          ))}
        </nav>
        <span class={trouble ? "store offline" : "store"} title={trouble || "Updating live"}>
          {about.data?.store}
        </span>
        <button type="button" class="quiet" onClick={nextTheme}>
          Theme: {theme}
        </button>
        <button type="button" class="quiet" onClick={showHelp}>
          Keys
        </button>
      </header>
      <Problem>{trouble}</Problem>
      <View key={`${route.view} ${route.params.id}`} {...route} />
      <dialog ref={help} aria-label="Keys">
        <h2>Keys</h2>
        <dl>
          {Object.entries(KEYS).flatMap(([keys, text]) => [
            <dt key={keys}>
              {keys.split(", ").map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>,
            <dd key={text}>{text}</dd>,
          ])}
        </dl>
        <button type="button" onClick={() => help.current?.close()}>
          Close
        </button>
      </dialog>
    </>
  );
}

function View({ view, params }: Route) {
  const [failure] = useErrorBoundary();
  if (failure) return <Empty title="This view could not be drawn">{String(failure)}</Empty>;
  if (view === "runs") return <RunList params={params} />;
  if (view === "waiting") return <WaitingList params={params} />;
  if (view === "sessions") return <SessionList params={params} />;
  if (view === "run" && params.id) return <RunPage id={params.id} params={params} />;
  if (view === "session" && params.id) return <SessionPage id={params.id} cursor={params.cursor} />;
  return <Empty title="There is no such page" />;
}

document.body.replaceChildren();
render(<App />, document.body);
