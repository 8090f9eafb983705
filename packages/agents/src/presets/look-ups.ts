import { createProviderRegistry } from "@funkai/models";
import { type AnyTool, err, type Model, type Store, unwrap } from "../index.ts";
import type { AgentPreset, PresetsConfig } from "./config.ts";

/** Turns names into what they stand for. Each throws on an unknown name, and lists the known ones. */
export interface LookUps {
  model(this: void, ref: string | Model): Model;
  tools(names: readonly string[]): Record<string, AnyTool>;
  store(ref: string | Store): Store;
  preset(this: void, name: string): AgentPreset;
}

export function createLookUps(config: PresetsConfig): LookUps {
  const {
    providers = {},
    models = {},
    tools = {},
    toolsets = {},
    stores = {},
    agents = {},
  } = config;
  const registry = createProviderRegistry({ providers });

  function fromProvider(id: string): Model {
    const [provider = ""] = id.split("/");
    find("provider", providers, provider);
    return registry(id) as Model;
  }
  function model(ref: string | Model): Model {
    const isName = typeof ref === "string" && (Object.hasOwn(models, ref) || !ref.includes("/"));
    const target = isName ? find("model", models, ref) : ref;
    return typeof target === "string" ? fromProvider(target) : target;
  }

  const sets: Record<string, readonly string[]> = {
    ...Object.fromEntries(Object.keys(tools).map((name) => [name, [name]])),
    ...toolsets,
  };
  const lookUps: LookUps = {
    model,
    tools(names) {
      const all = listOf("tools", names).flatMap((name) =>
        listOf(name, find("tool or toolset", sets, name)),
      );
      return Object.fromEntries(all.map((name) => [name, find("tool", tools, name)]));
    },
    store: (ref) => (typeof ref === "string" ? find("store", stores, ref) : ref),
    preset: (name) => find("agent", agents, name),
  };

  const clash = Object.keys(toolsets).find((name) => Object.hasOwn(tools, name));
  if (clash !== undefined) refuse(`"${clash}" is both a tool and a toolset. Rename one.`);
  lookUps.tools(Object.keys(toolsets));
  Object.keys(models).forEach((name) => model(name));
  return lookUps;
}

export function listOf<Item>(field: string, list: readonly Item[]): readonly Item[] {
  return Array.isArray(list) ? list : refuse(`In presets, \`${field}\` must be a list of names.`);
}

export function refuse(message: string): never {
  return unwrap(err("CONFIG_ERROR", message));
}

function find<Value>(kind: string, known: Record<string, Value>, name: string): Value {
  if (Object.hasOwn(known, name)) return known[name] as Value;
  return refuse(
    `The presets have no ${kind} called "${name}". They have: ${Object.keys(known).join(", ") || "none"}.`,
  );
}
