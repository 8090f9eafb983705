import type { Spent, StepView } from "../../src/studio/protocol.ts";
import { count, dollars } from "../format.ts";
import { Facts } from "../parts.tsx";

export function Spending({ total, byModel, byAgent }: StepView["spending"]) {
  const unpriced = byModel.filter(({ isUnpriced }) => isUnpriced).map(({ name }) => name);
  const ifAny = (tokens: number) => tokens > 0 && count(tokens);
  const tokens = {
    Input: count(total.inputTokens),
    "Cache reads": ifAny(total.cacheReadTokens),
    "Cache writes": ifAny(total.cacheWriteTokens),
    Output: count(total.outputTokens),
    Reasoning: ifAny(total.reasoningTokens),
  };
  return (
    <>
      <Breakdown by="Model" lines={byModel} total={total} />
      <Breakdown by="Agent" lines={byAgent} total={total} />
      <section class="field">
        <h3>Tokens</h3>
        <Facts facts={tokens} />
      </section>
      {unpriced.length > 0 && (
        <p class="notice">
          No price is known for {unpriced.join(", ")}, so the cost leaves those calls out.
        </p>
      )}
    </>
  );
}

function Breakdown({ by, lines, total }: { by: string; lines: Spent[]; total: Spent }) {
  return (
    <table class="list spending" aria-label={`Cost by ${by.toLowerCase()}`}>
      <thead>
        <tr>
          <th scope="col">{by}</th>
          {["Calls", "Tokens", "Cost"].map((title) => (
            <th key={title} scope="col" class="number">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map(({ name, calls, inputTokens, outputTokens, usd, isUnpriced }) => (
          <tr key={name}>
            <td title={name}>
              {name}
              <span class="share" style={{ width: `${total.usd && (usd / total.usd) * 100}%` }} />
            </td>
            <td class="number">{count(calls)}</td>
            <td class="number" title={`${count(inputTokens)} in, ${count(outputTokens)} out`}>
              {count(inputTokens + outputTokens)}
            </td>
            <td class="number">{isUnpriced && usd === 0 ? "unpriced" : dollars(usd)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
