import { useLayoutEffect, useState } from "preact/hooks";
import { useApi } from "../api.ts";
import { Ago, Empty, Problem } from "../parts.tsx";
import { QuestionList } from "../questions/question-list.tsx";
import { href, useTitle } from "../route.ts";
import { Filters, Pager, type Params, useStops } from "./listing.tsx";

export function WaitingList({ params }: Params) {
  // Runs that are on show keep their places, and their half-filled forms, while new ones arrive.
  const key = JSON.stringify(params);
  const [shown, setShown] = useState({ key, keep: [] as string[] });
  const { data, error } = useApi("waiting", {
    ...params,
    keep: shown.key === key ? shown.keep : [],
  });
  useLayoutEffect(
    () => setShown({ key, keep: data?.items.map(({ runId }) => runId) ?? [] }),
    [data],
  );
  useTitle("Waiting");
  useStops();
  return (
    <main class="page narrow">
      <div class="toolbar">
        <h1>Waiting</h1>
        <Filters params={params} names={data?.names} all="All agents and flows" />
      </div>
      <Problem>{[error, ...(data?.unreadable ?? [])].filter(Boolean).join("\n")}</Problem>
      {data?.items.length === 0 && (
        <Empty title={data.next ? "No questions on this page" : "Nothing waits for an answer"}>
          <p>
            Questions from <code>$.ask</code> and tool calls that need approval gather here.
          </p>
        </Empty>
      )}
      {data?.items.map(({ runId, name, updatedAt, questions }) => (
        <section key={runId} class="waiting-run" aria-label={`${name} ${runId}`}>
          <h2>
            <a href={href("run", { id: runId })} data-stop>
              {name}
            </a>
            <span class="mono muted">{runId}</span>
            <Ago time={updatedAt} />
          </h2>
          <QuestionList runId={runId} questions={questions} />
        </section>
      ))}
      {data && <Pager listing={data} cursor={params.cursor} />}
    </main>
  );
}
