import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { count, dollars, duration } from "../format.ts";
import type { Step } from "./outline.ts";
import type { Timeline } from "./timeline.ts";

/** Also in run.css. */
const ROW_HEIGHT = 28;
const SPARE_ROWS = 10;
const MAX_INDENT = 12;

interface Props {
  steps: Step[];
  timeline: Timeline;
  isTree: boolean;
  closed: ReadonlySet<string>;
  selected: string;
  onSelect: (path: string) => void;
  onToggle: (path: string) => void;
}

/** Draws only the rows that are in view. */
export function Waterfall({
  steps,
  timeline,
  isTree,
  closed,
  selected,
  onSelect,
  onToggle,
}: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [height, setHeight] = useState(innerHeight);
  const at = steps.findIndex(({ path }) => path === selected);

  useEffect(() => {
    const watcher = new ResizeObserver(([entry]) => setHeight(entry?.contentRect.height ?? 0));
    watcher.observe(scroller.current as Element);
    return () => watcher.disconnect();
  }, []);
  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box || at === -1) return;
    // The heading takes one row at the top.
    const [highest, lowest] = [at * ROW_HEIGHT, (at + 2) * ROW_HEIGHT - box.clientHeight];
    const near = Math.min(highest, Math.max(lowest, box.scrollTop));
    box.scrollTop =
      Math.abs(near - box.scrollTop) > box.clientHeight ? (highest + lowest) / 2 : near;
    setTop(box.scrollTop);
  }, [selected]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = steps[at];
    const page = Math.floor(height / ROW_HEIGHT) - 2;
    const moves: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    const by = moves[event.key];
    const isOpen = isTree && step?.hasChildren === true && !closed.has(step.path);
    if (event.altKey || event.metaKey) return;
    if (by !== undefined) onSelect(neighbour(steps, selected, by));
    else if (event.key === "Enter") document.querySelector<HTMLElement>(".details")?.focus();
    else if (event.key === "ArrowLeft" && isTree)
      (isOpen ? onToggle : onSelect)(isOpen ? selected : (step?.parent?.path ?? ""));
    else if (event.key === "ArrowRight" && isOpen) onSelect(neighbour(steps, selected, 1));
    else if (event.key === "ArrowRight" && closed.has(selected)) onToggle(selected);
    else return;
    event.preventDefault();
  }

  const first = Math.max(0, Math.min(Math.floor(top / ROW_HEIGHT), steps.length) - SPARE_ROWS);
  const inView = steps.slice(first, first + Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS);
  return (
    <div
      ref={scroller}
      class="waterfall"
      role="tree"
      aria-label="Steps"
      aria-activedescendant={at >= first && at < first + inView.length ? `step-${at}` : undefined}
      tabIndex={0}
      data-stop
      onKeyDown={onKeyDown}
      onScroll={(event) => setTop(event.currentTarget.scrollTop)}
    >
      <Axis timeline={timeline} />
      <div class="rows" style={{ height: `${steps.length * ROW_HEIGHT}px` }}>
        <Grid timeline={timeline} />
        {inView.map((step, index) => {
          const { path, depth, type, state, tokens, start, end = timeline.end } = step;
          const canFold = isTree && step.hasChildren;
          return (
            <div
              key={path}
              id={`step-${first + index}`}
              class={`row ${state ?? ""}`}
              style={{ top: `${(first + index) * ROW_HEIGHT}px` }}
              data-type={type}
              role="treeitem"
              aria-level={isTree ? depth + 1 : 1}
              aria-selected={path === selected}
              aria-expanded={canFold ? !closed.has(path) : undefined}
              onClick={() => onSelect(path)}
              onDblClick={() => canFold && onToggle(path)}
            >
              <span
                class="name"
                title={path}
                style={{ paddingLeft: `${isTree ? Math.min(depth, MAX_INDENT) * 14 : 0}px` }}
              >
                <span
                  class="twist"
                  onClick={() => canFold && onToggle(path)}
                  onDblClick={(event) => event.stopPropagation()}
                />
                <span class="type">{type}</span>
                <span class="label">{step.label}</span>
                <span class="place">{isTree ? step.place : path !== step.label && path}</span>
                {state && <span class="state">{state}</span>}
              </span>
              <span class="track">
                <span
                  class={step.end === undefined ? "bar open" : "bar"}
                  style={across(timeline.at(start), timeline.at(end))}
                />
              </span>
              <span class="number">{duration(end - start)}</span>
              <span class="number minor">{tokens && count(tokens)}</span>
              <span class="number">{step.usd && dollars(step.usd)}</span>
            </div>
          );
        })}
      </div>
      {steps.length === 0 && <p class="empty muted">No steps to show.</p>}
    </div>
  );
}

/** The path of the step `by` rows on, or of the first when the selected one is not among them. */
export function neighbour(steps: Step[], selected: string, by: number): string {
  const at = steps.findIndex(({ path }) => path === selected);
  return steps[Math.max(0, Math.min(at + by, steps.length - 1))]?.path ?? selected;
}

function Axis({ timeline }: { timeline: Timeline }) {
  return (
    <div class="row axis" aria-hidden="true">
      <span class="name">Step</span>
      <span class="track">
        {timeline.ticks.map(({ at, label }) => (
          <span key={at} class="tick" style={{ left: `${at * 100}%` }}>
            {label}
          </span>
        ))}
        {timeline.folds.map(({ from, to, label }) => (
          <span
            key={from}
            class="gap"
            style={across(from, to)}
            title={`${label} with no step at work, drawn shorter`}
          >
            {label.split(" ", 2).join(" ")}
          </span>
        ))}
      </span>
      <span class="number">Time</span>
      <span class="number minor">Tokens</span>
      <span class="number">Cost</span>
    </div>
  );
}

function Grid({ timeline }: { timeline: Timeline }) {
  return (
    <div class="row grid" aria-hidden="true">
      <span />
      <span class="track">
        {timeline.ticks.map(({ at }) => (
          <span key={at} class="tick" style={{ left: `${at * 100}%` }} />
        ))}
        {timeline.folds.map(({ from, to }) => (
          <span key={from} class="gap" style={across(from, to)} />
        ))}
      </span>
    </div>
  );
}

function across(from: number, to: number) {
  return { left: `${from * 100}%`, width: `${Math.max(0, to - from) * 100}%` };
}
