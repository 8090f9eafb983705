const identity = `---
description: Who the model is.
schema:
  role: { description: Completes "You are …" }
  desc: { description: What the role does or knows }
  context: { required: false, description: Background for the role }
---
<identity>
You are {{ role }}.
{{ desc }}
{%- if context != blank %}

{{ context }}
{%- endif %}
</identity>
`;

const list = (variable: string, heading: string): string => `{%- if ${variable} != blank %}
${heading}:
{%- for item in ${variable} %}
- {{ item }}
{%- endfor %}
{%- endif %}`;

const constraints = `---
description: What the model may and may not do.
schema:
  in_scope: { type: "string[]", required: false }
  out_of_scope: { type: "string[]", required: false }
  rules: { type: "string[]", required: false }
---
<constraints>
${list("in_scope", "In scope")}
${list("out_of_scope", "Out of scope")}
${list("rules", "Rules")}
</constraints>
`;

const tools = `---
description: The tools that the model can call.
schema:
  tools:
    type: array
    required: false
    description: Names, or objects with a name and, if wanted, a description and parameters
---
<tools>
{%- for tool in tools %}
- {{ tool.name | default: tool }}{% if tool.description != blank %}: {{ tool.description }}{% endif %}
{%- if tool.parameters.first.name %}
{%- for parameter in tool.parameters %}
  - {{ parameter.name }}
{%- if parameter.type != blank %} ({{ parameter.type }}){% endif %}
{%- if parameter.required == false %} (optional){% endif %}
{%- if parameter.description != blank %}: {{ parameter.description }}{% endif %}
{%- endfor %}
{%- elsif tool.parameters != blank %}
{%- assign quoted = tool.parameters | json %}
{%- assign opening = quoted | slice: 0 %}
  Parameters: {% if opening == "{" %}{{ quoted }}{% else %}{{ tool.parameters | join: ", " }}{% endif %}
{%- endif %}
{%- else %}
No tools are available.
{%- endfor %}
</tools>
`;

/** Each built-in partial as the text of a `.prompt` file. The build also writes them to disk. */
export const BUILT_IN_PARTIALS: ReadonlyMap<string, string> = new Map([
  ["identity", identity],
  ["constraints", constraints],
  ["tools", tools],
]);
