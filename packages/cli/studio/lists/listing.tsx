import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import type { Listing } from "../../src/studio/protocol.ts";
import { count } from "../format.ts";
import { Search } from "../parts.tsx";
import { adjust, type Route, useKeys } from "../route.ts";

export type Params = Pick<Route, "params">;

/** A new filter starts again from the first page. */
export function filter(params: Route["params"]): void {
  adjust({ ...params, cursor: undefined });
}

export function Filters({ params, names = [], all }: Params & { names?: string[]; all: string }) {
  const { name = "", search = "" } = params;
  return (
    <>
      <select
        aria-label="Name"
        value={name}
        onChange={(event) => filter({ name: event.currentTarget.value })}
      >
        {[...new Set(["", ...names, name])].map((each) => (
          <option key={each} value={each}>
            {each || all}
          </option>
        ))}
      </select>
      <Search
        label="Search by id or name"
        value={search}
        onSearch={(text) => filter({ search: text })}
      />
    </>
  );
}

/** `j` and `k` move the focus between the elements marked `data-stop`. */
export function useStops(): void {
  const move = (by: number) => () => {
    const stops = [...document.querySelectorAll<HTMLElement>("[data-stop]")];
    const at = stops.indexOf(document.activeElement as HTMLElement);
    stops[at === -1 ? 0 : at + by]?.focus();
  };
  useKeys({ j: move(1), k: move(-1) });
}

export interface Column<Item> {
  title: string;
  class: string;
  cell: (item: Item) => ComponentChildren;
}

export function Table<Item>(props: {
  items: Item[];
  keyOf: (item: Item) => string;
  columns: Column<Item>[];
}) {
  const { items, keyOf, columns } = props;
  return (
    <table class="list">
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column.title} class={column.class} scope="col">
              {column.title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {items.map((item) => (
          <tr key={keyOf(item)}>
            {columns.map((column) => (
              <td key={column.title} class={column.class}>
                {column.cell(item)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Pager({
  listing,
  cursor,
}: {
  listing: Listing<unknown>;
  cursor: string | undefined;
}) {
  const { next, searched } = listing;
  // A cursor leads only forwards, so the way back is remembered.
  const before = useRef(new Map<string | undefined, string | undefined>()).current;
  function go(to: string | undefined): void {
    adjust({ cursor: to });
    document.querySelector("main")?.scrollTo(0, 0);
  }
  function goOn(): void {
    if (next !== cursor) before.set(next, cursor);
    go(next);
  }
  return (
    <nav class="pager" aria-label="Pages">
      {searched && <span class="muted">Only the newest {count(searched)} were searched.</span>}
      {(cursor ?? next) && (
        <>
          <button type="button" disabled={!cursor} onClick={() => go(before.get(cursor))}>
            Newer
          </button>
          <button type="button" disabled={!next} onClick={goOn}>
            Older
          </button>
        </>
      )}
    </nav>
  );
}
