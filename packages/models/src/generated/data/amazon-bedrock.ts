// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.

export const rows: string = `[
  ["ai21.jamba-1-5-large-v1:0","Jamba 1.5 Large","",256000,4096,"text>text","tp",{"input":2e-6,"output":8e-6}],
  ["ai21.jamba-1-5-mini-v1:0","Jamba 1.5 Mini","",256000,4096,"text>text","tp",{"input":0.2e-6,"output":0.4e-6}],
  ["amazon.nova-lite-v1:0","Nova Lite","",300000,8192,"text image video>text","tap",{"input":0.06e-6,"output":0.24e-6,"cacheRead":0.015e-6}],
  ["amazon.nova-micro-v1:0","Nova Micro","",128000,8192,"text>text","tp",{"input":0.035e-6,"output":0.14e-6,"cacheRead":0.00875e-6}],
  ["amazon.nova-premier-v1:0","Nova Premier","",1000000,16384,"text image video>text","rtap",{"input":2.5e-6,"output":12.5e-6,"cacheRead":0.625e-6}],
  ["amazon.nova-pro-v1:0","Nova Pro","",300000,8192,"text image video>text","tap",{"input":0.8e-6,"output":3.2e-6,"cacheRead":0.2e-6}],
  ["amazon.titan-text-express-v1","Titan Text G1 - Express","",0,0,">","p",{"input":0.2e-6,"output":0.6e-6}],
  ["amazon.titan-text-lite-v1","Titan Text G1 - Lite","",0,0,">","p",{"input":0.15e-6,"output":0.2e-6}],
  ["anthropic.claude-3-5-haiku-20241022-v1:0","Claude Haiku 3.5","haiku",200000,8192,"text>text","tap",{"input":0.8e-6,"output":4e-6,"cacheRead":0.08e-6,"cacheWrite":1e-6}],
  ["anthropic.claude-3-5-sonnet-20240620-v1:0","Claude Sonnet 3.5","sonnet",200000,8192,"text image>text","tap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["anthropic.claude-3-5-sonnet-20241022-v2:0","Claude Sonnet 3.5 v2","sonnet",200000,8192,"text image>text","tap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["anthropic.claude-3-7-sonnet-20250219-v1:0","Claude Sonnet 3.7","",200000,8192,"text image>text","tap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["anthropic.claude-3-haiku-20240307-v1:0","Claude Haiku 3","haiku",200000,4096,"text image>text","tap",{"input":0.25e-6,"output":1.25e-6}],
  ["anthropic.claude-3-opus-20240229-v1:0","Claude Opus 3","opus",200000,4096,"text image>text","tap",{"input":15e-6,"output":75e-6}],
  ["anthropic.claude-3-sonnet-20240229-v1:0","Claude Sonnet 3","sonnet",200000,4096,"text image>text","tap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["anthropic.claude-fable-5-1-v1:0","anthropic.claude-fable-5-1-v1:0","",1000000,0,">","p",{"input":11e-6,"output":55e-6,"cacheRead":0.275e-6,"cacheWrite":13.75e-6,"cacheWrite1h":22e-6}],
  ["anthropic.claude-fable-5-v1:0","anthropic.claude-fable-5-v1:0","",1000000,0,">","p",{"input":11e-6,"output":55e-6,"cacheRead":1.1e-6,"cacheWrite":13.75e-6,"cacheWrite1h":22e-6}],
  ["anthropic.claude-haiku-4-5-20251001-v1:0","anthropic.claude-haiku-4-5-20251001-v1:0","",200000,0,">","p",{"input":1.1e-6,"output":5.5e-6,"cacheRead":0.11e-6,"cacheWrite":1.375e-6,"cacheWrite1h":2.2e-6}],
  ["anthropic.claude-haiku-5-5","anthropic.claude-haiku-5-5","",1000000,0,">","p",{"input":0.11e-6,"output":0.55e-6,"cacheRead":0.011e-6,"cacheWrite":0.1375e-6,"cacheWrite1h":0.22e-6,"tiers":[{"above":100000,"input":0.55e-6,"output":2.75e-6,"cacheRead":0.055e-6,"cacheWrite":0.6875e-6,"cacheWrite1h":1.1e-6}]}],
  ["anthropic.claude-instant-v1","Claude Instant","",100000,4096,"text>text","p",{"input":0.8e-6,"output":2.4e-6}],
  ["anthropic.claude-opus-4-1-20250805-v1:0","Claude Opus 4.1","",200000,32000,"text image>text","rtap",{"input":15e-6,"output":75e-6,"cacheRead":1.5e-6,"cacheWrite":18.75e-6}],
  ["anthropic.claude-opus-4-20250514-v1:0","Claude Opus 4","",200000,32000,"text image>text","rtap",{"input":15e-6,"output":75e-6,"cacheRead":1.5e-6,"cacheWrite":18.75e-6}],
  ["anthropic.claude-opus-4-5-v1:0","anthropic.claude-opus-4-5-v1:0","",200000,0,">","p",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["anthropic.claude-opus-4-6-v1","Claude Opus 4.6","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6},["anthropic.claude-opus-4-6-v1:0"]],
  ["anthropic.claude-opus-4-7","Claude Opus 4.7","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6},["anthropic.claude-opus-4-7-v1:0"]],
  ["anthropic.claude-opus-4-8","Claude Opus 4.8","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6},["anthropic.claude-opus-4-8-v1:0"]],
  ["anthropic.claude-opus-5","Claude Opus 5","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["anthropic.claude-opus-5-5","Claude Opus 5.5","opus",1000000,128000,"text image>text","rtap",{"input":4.4e-6,"output":22e-6,"cacheRead":0.22e-6,"cacheWrite":5.5e-6,"cacheWrite1h":8.8e-6}],
  ["anthropic.claude-sonnet-4-20250514-v1:0","Claude Sonnet 4","",200000,64000,"text image>text","rtap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["anthropic.claude-sonnet-4-5-20250929-v1:0","anthropic.claude-sonnet-4-5-20250929-v1:0","",200000,0,">","p",{"input":3.3e-6,"output":16.5e-6,"cacheRead":0.33e-6,"cacheWrite":4.125e-6,"cacheWrite1h":6.6e-6}],
  ["anthropic.claude-sonnet-4-6-v1:0","anthropic.claude-sonnet-4-6-v1:0","",1000000,0,">","p",{"input":3.3e-6,"output":16.5e-6,"cacheRead":0.33e-6,"cacheWrite":4.125e-6,"cacheWrite1h":6.6e-6}],
  ["anthropic.claude-sonnet-5","Claude Sonnet 5","sonnet",1000000,128000,"text image>text","rtap",{"input":2.2e-6,"output":11e-6,"cacheRead":0.22e-6,"cacheWrite":2.75e-6,"cacheWrite1h":4.4e-6},["anthropic.claude-sonnet-5-v1:0"]],
  ["anthropic.claude-sonnet-5-5","anthropic.claude-sonnet-5-5","",1000000,0,">","p",{"input":2.2e-6,"output":11e-6,"cacheRead":0.11e-6,"cacheWrite":2.75e-6,"cacheWrite1h":4.4e-6}],
  ["anthropic.claude-v2","Claude 2","",100000,4096,"text>text","p",{"input":8e-6,"output":24e-6}],
  ["anthropic.claude-v2:1","Claude 2.1","",200000,4096,"text>text","p",{"input":8e-6,"output":24e-6}],
  ["apac.amazon.nova-lite-v1:0","Nova Lite (APAC)","nova",300000,10000,"text image>text","tap",null],
  ["apac.amazon.nova-micro-v1:0","Nova Micro (APAC)","nova",128000,10000,"text>text","tp",null],
  ["apac.amazon.nova-pro-v1:0","Nova Pro (APAC)","nova",300000,10000,"text image>text","tap",null],
  ["apac.anthropic.claude-sonnet-4-20250514-v1:0","Claude Sonnet 4 (APAC)","sonnet",200000,64000,"text image>text","rtap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["au.anthropic.claude-haiku-4-5-20251001-v1:0","Claude Haiku 4.5 (AU)","haiku",200000,64000,"text image>text","rtap",{"input":1.1e-6,"output":5.5e-6,"cacheRead":0.11e-6,"cacheWrite":1.375e-6,"cacheWrite1h":2.2e-6}],
  ["au.anthropic.claude-opus-4-6-v1","AU Anthropic Claude Opus 4.6","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["au.anthropic.claude-opus-4-7","Claude Opus 4.7 (AU)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["au.anthropic.claude-opus-4-8","Claude Opus 4.8 (AU)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["au.anthropic.claude-opus-5","Claude Opus 5 (AU)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["au.anthropic.claude-opus-5-5","Claude Opus 5.5 (AU)","opus",1000000,128000,"text image>text","rtap",{"input":4.4e-6,"output":22e-6,"cacheRead":0.22e-6,"cacheWrite":5.5e-6,"cacheWrite1h":8.8e-6}],
  ["au.anthropic.claude-sonnet-4-5-20250929-v1:0","Claude Sonnet 4.5 (AU)","sonnet",200000,64000,"text image>text","rtap",{"input":3.3e-6,"output":16.5e-6,"cacheRead":0.33e-6,"cacheWrite":4.125e-6,"cacheWrite1h":6.6e-6}],
  ["au.anthropic.claude-sonnet-4-6","AU Anthropic Claude Sonnet 4.6","sonnet",1000000,128000,"text image>text","rtap",{"input":3.3e-6,"output":16.5e-6,"cacheRead":0.33e-6,"cacheWrite":4.125e-6,"cacheWrite1h":6.6e-6}],
  ["au.anthropic.claude-sonnet-5","Claude Sonnet 5 (AU)","sonnet",1000000,128000,"text image>text","rtap",{"input":2.2e-6,"output":11e-6,"cacheRead":0.22e-6,"cacheWrite":2.75e-6,"cacheWrite1h":4.4e-6}],
  ["ca.amazon.nova-lite-v1:0","Nova Lite (CA)","nova",300000,10000,"text image>text","tap",null],
  ["cohere.command-light-text-v14","Command Light","",4096,4096,"text>text","p",{"input":0.3e-6,"output":0.6e-6}],
  ["cohere.command-r-plus-v1:0","Command R+","",128000,4096,"text>text","tp",{"input":3e-6,"output":15e-6}],
  ["cohere.command-r-v1:0","Command R","",128000,4096,"text>text","tp",{"input":0.5e-6,"output":1.5e-6}],
  ["cohere.command-text-v14","Command","",4096,4096,"text>text","p",{"input":1.5e-6,"output":2e-6}],
  ["deepseek.r1-v1:0","DeepSeek-R1","",128000,32768,"text>text","rtp",{"input":1.35e-6,"output":5.4e-6}],
  ["deepseek.v3-v1:0","DeepSeek-V3.1","",163840,81920,"text>text","rtp",null],
  ["deepseek.v3.2","DeepSeek V3.2","",163840,81920,"text>text","rtp",null],
  ["deepseek.v3.2-v1:0","DeepSeek-V3.2","",163840,81920,"text>text","rtp",null],
  ["eu.amazon.nova-2-lite-v1:0","Nova 2 Lite (EU)","nova",1000000,65535,"text image>text","rtap",{"input":0.33e-6,"output":2.75e-6,"cacheRead":0.0825e-6}],
  ["eu.amazon.nova-lite-v1:0","Nova Lite (EU)","nova",300000,10000,"text image>text","tap",null],
  ["eu.amazon.nova-micro-v1:0","Nova Micro (EU)","nova",128000,10000,"text>text","tp",null],
  ["eu.amazon.nova-pro-v1:0","Nova Pro (EU)","nova",300000,10000,"text image>text","tap",null],
  ["eu.anthropic.claude-3-5-haiku-20241022-v1:0","Claude Haiku 3.5 (EU)","haiku",200000,8192,"text image>text","tap",{"input":0.8e-6,"output":4e-6,"cacheRead":0.08e-6,"cacheWrite":1e-6}],
  ["eu.anthropic.claude-3-5-sonnet-20240620-v1:0","Claude Sonnet 3.5 (EU)","sonnet",200000,8192,"text image>text","tap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["eu.anthropic.claude-3-5-sonnet-20241022-v2:0","Claude Sonnet 3.5 v2 (EU)","sonnet",200000,8192,"text image>text","tap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["eu.anthropic.claude-3-7-sonnet-20250219-v1:0","Claude Sonnet 3.7 (EU)","sonnet",200000,8192,"text image>text","tap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["eu.anthropic.claude-3-haiku-20240307-v1:0","Claude Haiku 3 (EU)","haiku",200000,4096,"text image>text","tap",{"input":0.25e-6,"output":1.25e-6}],
  ["eu.anthropic.claude-3-opus-20240229-v1:0","Claude Opus 3 (EU)","opus",200000,4096,"text image>text","tap",{"input":15e-6,"output":75e-6}],
  ["eu.anthropic.claude-3-sonnet-20240229-v1:0","Claude Sonnet 3 (EU)","sonnet",200000,4096,"text image>text","tap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["eu.anthropic.claude-fable-5","Claude Fable 5 (EU)","fable",1000000,128000,"text image>text","rtap",{"input":11e-6,"output":55e-6,"cacheRead":1.1e-6,"cacheWrite":13.75e-6,"cacheWrite1h":22e-6}],
  ["eu.anthropic.claude-fable-5-1","Claude Fable 5.1 (EU)","fable",1000000,128000,"text image>text","rtap",null],
  ["eu.anthropic.claude-haiku-4-5-20251001-v1:0","Claude Haiku 4.5 (EU)","haiku",200000,64000,"text image>text","rtap",{"input":1.1e-6,"output":5.5e-6,"cacheRead":0.11e-6,"cacheWrite":1.375e-6,"cacheWrite1h":2.2e-6}],
  ["eu.anthropic.claude-opus-4-1-20250805-v1:0","Claude Opus 4.1 (EU)","opus",200000,32000,"text image>text","rtap",{"input":15e-6,"output":75e-6,"cacheRead":1.5e-6,"cacheWrite":18.75e-6}],
  ["eu.anthropic.claude-opus-4-20250514-v1:0","Claude Opus 4 (EU)","opus",200000,32000,"text image>text","rtap",{"input":15e-6,"output":75e-6,"cacheRead":1.5e-6,"cacheWrite":18.75e-6}],
  ["eu.anthropic.claude-opus-4-5-20251101-v1:0","Claude Opus 4.5 (EU)","opus",200000,64000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["eu.anthropic.claude-opus-4-6-v1","Claude Opus 4.6 (EU)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["eu.anthropic.claude-opus-4-7","Claude Opus 4.7 (EU)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["eu.anthropic.claude-opus-4-8","Claude Opus 4.8 (EU)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["eu.anthropic.claude-opus-5","Claude Opus 5 (EU)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["eu.anthropic.claude-opus-5-5","Claude Opus 5.5 (EU)","opus",1000000,128000,"text image>text","rtap",{"input":4.4e-6,"output":22e-6,"cacheRead":0.22e-6,"cacheWrite":5.5e-6,"cacheWrite1h":8.8e-6}],
  ["eu.anthropic.claude-sonnet-4-20250514-v1:0","Claude Sonnet 4 (EU)","sonnet",200000,64000,"text image>text","rtap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["eu.anthropic.claude-sonnet-4-5-20250929-v1:0","Claude Sonnet 4.5 (EU)","sonnet",200000,64000,"text image>text","rtap",{"input":3.3e-6,"output":16.5e-6,"cacheRead":0.33e-6,"cacheWrite":4.125e-6,"cacheWrite1h":6.6e-6}],
  ["eu.anthropic.claude-sonnet-4-6","Claude Sonnet 4.6 (EU)","sonnet",1000000,128000,"text image>text","rtap",{"input":3.3e-6,"output":16.5e-6,"cacheRead":0.33e-6,"cacheWrite":4.125e-6,"cacheWrite1h":6.6e-6}],
  ["eu.anthropic.claude-sonnet-5","Claude Sonnet 5 (EU)","sonnet",1000000,128000,"text image>text","rtap",{"input":2.2e-6,"output":11e-6,"cacheRead":0.22e-6,"cacheWrite":2.75e-6,"cacheWrite1h":4.4e-6}],
  ["eu.mistral.pixtral-large-2502-v1:0","Pixtral Large (25.02) (EU)","",128000,8192,"text image>text","tap",{"input":2e-6,"output":6e-6}],
  ["global.amazon.nova-2-lite-v1:0","Nova 2 Lite","nova",1000000,65535,"text image>text","rtap",{"input":0.3e-6,"output":2.5e-6,"cacheRead":0.075e-6}],
  ["global.anthropic.claude-fable-5","Claude Fable 5","fable",1000000,128000,"text image>text","rtap",{"input":10e-6,"output":50e-6,"cacheRead":1e-6,"cacheWrite":12.5e-6,"cacheWrite1h":20e-6},["global.anthropic.claude-fable-5-v1:0"]],
  ["global.anthropic.claude-fable-5-1","Claude Fable 5.1","fable",1000000,128000,"text image>text","rtap",{"input":10e-6,"output":50e-6,"cacheRead":0.25e-6,"cacheWrite":12.5e-6,"cacheWrite1h":20e-6},["global.anthropic.claude-fable-5-1-v1:0"]],
  ["global.anthropic.claude-haiku-4-5-20251001-v1:0","Claude Haiku 4.5","haiku",200000,64000,"text image>text","rtap",{"input":1e-6,"output":5e-6,"cacheRead":0.1e-6,"cacheWrite":1.25e-6,"cacheWrite1h":2e-6}],
  ["global.anthropic.claude-haiku-5-5","global.anthropic.claude-haiku-5-5","",1000000,0,">","p",{"input":0.1e-6,"output":0.5e-6,"cacheRead":0.01e-6,"cacheWrite":0.125e-6,"cacheWrite1h":0.2e-6,"tiers":[{"above":100000,"input":0.5e-6,"output":2.5e-6,"cacheRead":0.05e-6,"cacheWrite":0.625e-6,"cacheWrite1h":1e-6}]}],
  ["global.anthropic.claude-opus-4-5-20251101-v1:0","Claude Opus 4.5","opus",200000,64000,"text image>text","rtap",{"input":5e-6,"output":25e-6,"cacheRead":0.5e-6,"cacheWrite":6.25e-6,"cacheWrite1h":10e-6},["global.anthropic.claude-opus-4-5-v1:0"]],
  ["global.anthropic.claude-opus-4-6-v1","Claude Opus 4.6 (Global)","opus",1000000,128000,"text image>text","rtap",{"input":5e-6,"output":25e-6,"cacheRead":0.5e-6,"cacheWrite":6.25e-6,"cacheWrite1h":10e-6},["global.anthropic.claude-opus-4-6-v1:0"]],
  ["global.anthropic.claude-opus-4-7","Claude Opus 4.7 (Global)","opus",1000000,128000,"text image>text","rtap",{"input":5e-6,"output":25e-6,"cacheRead":0.5e-6,"cacheWrite":6.25e-6,"cacheWrite1h":10e-6},["global.anthropic.claude-opus-4-7-v1:0"]],
  ["global.anthropic.claude-opus-4-8","Claude Opus 4.8 (Global)","opus",1000000,128000,"text image>text","rtap",{"input":5e-6,"output":25e-6,"cacheRead":0.5e-6,"cacheWrite":6.25e-6,"cacheWrite1h":10e-6},["global.anthropic.claude-opus-4-8-v1:0"]],
  ["global.anthropic.claude-opus-5","Claude Opus 5 (Global)","opus",1000000,128000,"text image>text","rtap",{"input":5e-6,"output":25e-6,"cacheRead":0.5e-6,"cacheWrite":6.25e-6,"cacheWrite1h":10e-6}],
  ["global.anthropic.claude-opus-5-5","Claude Opus 5.5 (Global)","opus",1000000,128000,"text image>text","rtap",{"input":4e-6,"output":20e-6,"cacheRead":0.2e-6,"cacheWrite":5e-6,"cacheWrite1h":8e-6}],
  ["global.anthropic.claude-sonnet-4-20250514-v1:0","Claude Sonnet 4 (Global)","sonnet",200000,64000,"text image>text","rtap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["global.anthropic.claude-sonnet-4-5-20250929-v1:0","Claude Sonnet 4.5","sonnet",200000,64000,"text image>text","rtap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6,"cacheWrite1h":6e-6}],
  ["global.anthropic.claude-sonnet-4-6","Claude Sonnet 4.6","sonnet",1000000,128000,"text image>text","rtap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6,"cacheWrite1h":6e-6},["global.anthropic.claude-sonnet-4-6-v1:0"]],
  ["global.anthropic.claude-sonnet-5","Claude Sonnet 5 (Global)","sonnet",1000000,128000,"text image>text","rtap",{"input":2e-6,"output":10e-6,"cacheRead":0.2e-6,"cacheWrite":2.5e-6,"cacheWrite1h":4e-6},["global.anthropic.claude-sonnet-5-v1:0"]],
  ["global.anthropic.claude-sonnet-5-5","global.anthropic.claude-sonnet-5-5","",1000000,0,">","p",{"input":2e-6,"output":10e-6,"cacheRead":0.1e-6,"cacheWrite":2.5e-6,"cacheWrite1h":4e-6}],
  ["global.openai.gpt-5.6-luna","GPT-5.6 Luna (Global)","",1000000,128000,"text image>text","rtap",{"input":0.2e-6,"output":1.2e-6,"cacheRead":0.02e-6,"cacheWrite":0.25e-6,"tiers":[{"above":272000,"input":0.4e-6,"output":1.8e-6,"cacheRead":0.04e-6,"cacheWrite":0.5e-6}]}],
  ["global.openai.gpt-5.6-sol","GPT-5.6 Sol (Global)","",1000000,128000,"text image>text","rtap",{"input":5e-6,"output":30e-6,"cacheRead":0.5e-6,"cacheWrite":6.25e-6,"tiers":[{"above":272000,"input":10e-6,"output":45e-6,"cacheRead":1e-6,"cacheWrite":12.5e-6}]},[],[["2026-08-21",{"input":4e-6,"output":20e-6,"cacheRead":0.4e-6,"cacheWrite":5e-6,"tiers":[{"above":272000,"input":8e-6,"output":30e-6,"cacheRead":0.8e-6,"cacheWrite":10e-6}]}]]],
  ["global.openai.gpt-5.6-terra","GPT-5.6 Terra (Global)","",1000000,128000,"text image>text","rtap",{"input":2e-6,"output":12e-6,"cacheRead":0.2e-6,"cacheWrite":2.5e-6,"tiers":[{"above":272000,"input":4e-6,"output":18e-6,"cacheRead":0.4e-6,"cacheWrite":5e-6}]}],
  ["global.openai.gpt-6-astra","GPT-6 Astra (Global)","",1050000,128000,"text image>text","rtap",{"input":10e-6,"output":50e-6,"cacheRead":1e-6,"cacheWrite":12.5e-6,"tiers":[{"above":272000,"input":20e-6,"output":75e-6,"cacheRead":2e-6,"cacheWrite":25e-6}]}],
  ["global.openai.gpt-6-luna","GPT-6 Luna (global)","",1000000,0,">","p",{"input":0.1e-6,"output":0.5e-6,"cacheRead":0.01e-6,"cacheWrite":0.125e-6,"tiers":[{"above":272000,"input":0.2e-6,"output":0.75e-6,"cacheRead":0.02e-6,"cacheWrite":0.25e-6}]}],
  ["global.openai.gpt-6-sol","GPT-6 Sol (global)","",1000000,0,">","p",{"input":2e-6,"output":10e-6,"cacheRead":0.2e-6,"cacheWrite":2.5e-6,"tiers":[{"above":272000,"input":4e-6,"output":15e-6,"cacheRead":0.4e-6,"cacheWrite":5e-6}]}],
  ["global.openai.gpt-6.1-sol","GPT-6.1 Sol (global)","",1000000,0,">","p",{"input":2e-6,"output":10e-6,"cacheRead":0.1e-6,"cacheWrite":2.5e-6,"tiers":[{"above":272000,"input":4e-6,"output":15e-6,"cacheRead":0.2e-6,"cacheWrite":5e-6}]}],
  ["global.xai.grok-4.6","Grok 4.6 (Global)","",500000,500000,"text image>text","rtap",null],
  ["google.gemma-3-12b-it","Gemma 3 12B IT","",128000,0,">","p",{"input":0.09e-6,"output":0.29e-6}],
  ["google.gemma-3-27b-it","Google Gemma 3 27B Instruct","",128000,8192,"text image>text","tap",{"input":0.23e-6,"output":0.38e-6}],
  ["google.gemma-3-4b-it","Gemma 3 4B IT","",128000,4096,"text image>text","tap",{"input":0.04e-6,"output":0.08e-6}],
  ["google.gemma-4-26b-a4b","Gemma 4 26B A4B IT","",262144,32768,"text image>text","rtap",null],
  ["google.gemma-4-31b","Gemma 4 31B IT","",262144,32768,"text image>text","rtap",null],
  ["google.gemma-4-e2b","Gemma 4 E2B IT","",131072,8192,"text image>text","rtap",null],
  ["in.openai.gpt-5.6-luna","GPT-5.6 Luna (India)","",1000000,128000,"text image>text","rtap",{"input":1.1e-6,"output":6.6e-6,"cacheRead":0.11e-6,"cacheWrite":1.375e-6},[],[["2026-07-30",{"input":0.22e-6,"output":1.32e-6,"cacheRead":0.022e-6,"cacheWrite":0.275e-6,"tiers":[{"above":272000,"input":0.44e-6,"output":1.98e-6,"cacheRead":0.044e-6,"cacheWrite":0.55e-6}]}]]],
  ["in.openai.gpt-5.6-terra","GPT-5.6 Terra (India)","",1000000,128000,"text image>text","rtap",{"input":2.75e-6,"output":16.5e-6,"cacheRead":0.275e-6,"cacheWrite":3.4375e-6},[],[["2026-07-30",{"input":2.2e-6,"output":13.2e-6,"cacheRead":0.22e-6,"cacheWrite":2.75e-6,"tiers":[{"above":272000,"input":4.4e-6,"output":19.8e-6,"cacheRead":0.44e-6,"cacheWrite":5.5e-6}]}]]],
  ["jp.amazon.nova-2-lite-v1:0","Nova 2 Lite (JP)","nova",1000000,65535,"text image>text","rtap",{"input":0.33e-6,"output":2.75e-6,"cacheRead":0.0825e-6}],
  ["jp.anthropic.claude-haiku-4-5-20251001-v1:0","Claude Haiku 4.5 (JP)","haiku",200000,64000,"text image>text","rtap",{"input":1.1e-6,"output":5.5e-6,"cacheRead":0.11e-6,"cacheWrite":1.375e-6,"cacheWrite1h":2.2e-6}],
  ["jp.anthropic.claude-opus-4-7","Claude Opus 4.7 (JP)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["jp.anthropic.claude-opus-4-8","Claude Opus 4.8 (JP)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["jp.anthropic.claude-opus-5-5","Claude Opus 5.5 (JP)","opus",1000000,128000,"text image>text","rtap",{"input":4.4e-6,"output":22e-6,"cacheRead":0.22e-6,"cacheWrite":5.5e-6,"cacheWrite1h":8.8e-6}],
  ["jp.anthropic.claude-sonnet-4-5-20250929-v1:0","Claude Sonnet 4.5 (JP)","sonnet",200000,64000,"text image>text","rtap",{"input":3.3e-6,"output":16.5e-6,"cacheRead":0.33e-6,"cacheWrite":4.125e-6,"cacheWrite1h":6.6e-6}],
  ["jp.anthropic.claude-sonnet-4-6","Claude Sonnet 4.6 (JP)","sonnet",1000000,128000,"text image>text","rtap",{"input":3.3e-6,"output":16.5e-6,"cacheRead":0.33e-6,"cacheWrite":4.125e-6,"cacheWrite1h":6.6e-6}],
  ["jp.anthropic.claude-sonnet-5","Claude Sonnet 5 (JP)","sonnet",1000000,128000,"text image>text","rtap",{"input":2.2e-6,"output":11e-6,"cacheRead":0.22e-6,"cacheWrite":2.75e-6,"cacheWrite1h":4.4e-6}],
  ["meta.llama3-1-405b-instruct-v1:0","Llama 3.1 405B Instruct","",128000,4096,"text>text","tp",null],
  ["meta.llama3-1-70b-instruct-v1:0","Llama 3.1 70B Instruct","",128000,4096,"text>text","tp",{"input":0.72e-6,"output":0.72e-6}],
  ["meta.llama3-1-8b-instruct-v1:0","Llama 3.1 8B Instruct","",128000,4096,"text>text","tp",{"input":0.22e-6,"output":0.22e-6}],
  ["meta.llama3-2-11b-instruct-v1:0","Llama 3.2 11B Instruct","",128000,4096,"text image>text","tap",{"input":0.16e-6,"output":0.16e-6}],
  ["meta.llama3-2-1b-instruct-v1:0","Llama 3.2 1B Instruct","",131000,4096,"text>text","tp",{"input":0.1e-6,"output":0.1e-6}],
  ["meta.llama3-2-3b-instruct-v1:0","Llama 3.2 3B Instruct","",131000,4096,"text>text","tp",{"input":0.15e-6,"output":0.15e-6}],
  ["meta.llama3-2-90b-instruct-v1:0","Llama 3.2 90B Instruct","",128000,4096,"text image>text","tap",{"input":0.72e-6,"output":0.72e-6}],
  ["meta.llama3-3-70b-instruct-v1:0","Llama 3.3 70B Instruct","",128000,4096,"text>text","tp",{"input":0.72e-6,"output":0.72e-6}],
  ["meta.llama3-70b-instruct-v1:0","Llama 3 70B Instruct","",8192,2048,"text>text","p",{"input":2.65e-6,"output":3.5e-6}],
  ["meta.llama3-8b-instruct-v1:0","Llama 3 8B Instruct","",8192,2048,"text>text","p",{"input":0.3e-6,"output":0.6e-6}],
  ["meta.llama4-maverick-17b-instruct-v1:0","Llama 4 Maverick 17B Instruct","",1000000,16384,"text image>text","tap",{"input":0.24e-6,"output":0.97e-6}],
  ["meta.llama4-scout-17b-instruct-v1:0","Llama 4 Scout 17B Instruct","",10000000,16384,"text image>text","tap",{"input":0.17e-6,"output":0.66e-6}],
  ["minimax.minimax-m2","MiniMax-M2","m2",204608,128000,"text>text","rtp",null],
  ["minimax.minimax-m2.1","MiniMax-M2.1","m2",204800,131072,"text>text","rtp",null],
  ["minimax.minimax-m2.5","MiniMax-M2.5","m2",196608,98304,"text>text","rtp",null],
  ["mistral.devstral-2-123b","Devstral 2 123B","mistral",256000,8192,"text>text","tp",{"input":0.4e-6,"output":2e-6}],
  ["mistral.magistral-small-2509","Magistral Small 1.2","mistral",128000,40000,"text image>text","rtap",{"input":0.5e-6,"output":1.5e-6}],
  ["mistral.ministral-3-14b-instruct","Ministral 14B 3.0","mistral",128000,4096,"text image>text","tap",{"input":0.2e-6,"output":0.2e-6}],
  ["mistral.ministral-3-3b-instruct","Ministral 3 3B","mistral",128000,8192,"text image>text","tap",{"input":0.1e-6,"output":0.1e-6}],
  ["mistral.ministral-3-8b-instruct","Ministral 3 8B","mistral",128000,4096,"text image>text","tap",{"input":0.15e-6,"output":0.15e-6}],
  ["mistral.mistral-7b-instruct-v0:2","Mistral 7B Instruct","",32000,0,">","p",{"input":0.15e-6,"output":0.2e-6}],
  ["mistral.mistral-large-2402-v1:0","Mistral Large (24.02)","mistral",32000,4096,"text>text","tp",{"input":4e-6,"output":12e-6}],
  ["mistral.mistral-large-3-675b-instruct","Mistral Large 3","mistral",256000,8192,"text image>text","tap",{"input":0.5e-6,"output":1.5e-6}],
  ["mistral.mistral-small-2402-v1:0","Mistral Small (24.02)","",32000,0,">","p",{"input":1e-6,"output":3e-6}],
  ["mistral.mixtral-8x7b-instruct-v0:1","Mixtral 8x7B Instruct","",32000,0,">","p",{"input":0.45e-6,"output":0.7e-6}],
  ["mistral.pixtral-large-2502-v1:0","Pixtral Large (25.02)","mistral",128000,8192,"text image>text","tap",{"input":2e-6,"output":6e-6}],
  ["mistral.voxtral-mini-3b-2507","Voxtral Mini 3B 2507","mistral",32768,4096,"text>text","tp",{"input":0.04e-6,"output":0.04e-6}],
  ["mistral.voxtral-small-24b-2507","Voxtral Small 24B 2507","mistral",32768,8192,"text>text","tp",{"input":0.1e-6,"output":0.3e-6}],
  ["moonshot.kimi-k2-thinking","Kimi K2 Thinking","",262143,16000,"text>text","rtp",null],
  ["moonshotai.kimi-k2.5","Kimi K2.5","",262143,16384,"text image>text","rtap",null],
  ["nvidia.nemotron-nano-12b-v2","NVIDIA Nemotron Nano 12B v2 VL BF16","",128000,8192,"text image>text","tap",null],
  ["nvidia.nemotron-nano-3-30b","NVIDIA Nemotron Nano 3 30B","",262144,8192,"text>text","rtp",{"input":0.06e-6,"output":0.24e-6},["nvidia.nemotron-nano-3-30b:0"]],
  ["nvidia.nemotron-nano-9b-v2","NVIDIA Nemotron Nano 9B v2","",131072,8192,"text>text","tp",{"input":0.06e-6,"output":0.23e-6},["nvidia.nemotron-nano-9b-v2:0"]],
  ["nvidia.nemotron-super-3-120b","NVIDIA Nemotron 3 Super 120B A12B","",262144,131072,"text>text","rtp",{"input":0.15e-6,"output":0.65e-6},["nvidia.nemotron-super-3-120b:0"]],
  ["openai.gpt-5.4","GPT-5.4","",0,0,">","p",{"input":2.75e-6,"output":16.5e-6,"cacheRead":0.275e-6}],
  ["openai.gpt-5.5","GPT-5.5","",0,0,">","p",{"input":5.5e-6,"output":33e-6,"cacheRead":0.55e-6}],
  ["openai.gpt-5.6-luna","GPT-5.6 Luna (regional)","",1000000,0,">","p",{"input":1.1e-6,"output":6.6e-6,"cacheRead":0.11e-6,"cacheWrite":1.375e-6},[],[["2026-07-30",{"input":0.22e-6,"output":1.32e-6,"cacheRead":0.022e-6,"cacheWrite":0.275e-6,"tiers":[{"above":272000,"input":0.44e-6,"output":1.98e-6,"cacheRead":0.044e-6,"cacheWrite":0.55e-6}]}]]],
  ["openai.gpt-5.6-sol","GPT-5.6 Sol (regional)","",1000000,0,">","p",{"input":5.5e-6,"output":33e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"tiers":[{"above":272000,"input":11e-6,"output":49.5e-6,"cacheRead":1.1e-6,"cacheWrite":13.75e-6}]},[],[["2026-08-21",{"input":4.4e-6,"output":22e-6,"cacheRead":0.44e-6,"cacheWrite":5.5e-6,"tiers":[{"above":272000,"input":8.8e-6,"output":33e-6,"cacheRead":0.88e-6,"cacheWrite":11e-6}]}]]],
  ["openai.gpt-5.6-terra","GPT-5.6 Terra (regional)","",1000000,0,">","p",{"input":2.75e-6,"output":16.5e-6,"cacheRead":0.275e-6,"cacheWrite":3.4375e-6},[],[["2026-07-30",{"input":2.2e-6,"output":13.2e-6,"cacheRead":0.22e-6,"cacheWrite":2.75e-6,"tiers":[{"above":272000,"input":4.4e-6,"output":19.8e-6,"cacheRead":0.44e-6,"cacheWrite":5.5e-6}]}]]],
  ["openai.gpt-6-astra","GPT-6 Astra","",1050000,128000,"text image>text","rtap",{"input":11e-6,"output":55e-6,"cacheRead":1.1e-6,"cacheWrite":13.75e-6,"tiers":[{"above":272000,"input":22e-6,"output":82.5e-6,"cacheRead":2.2e-6,"cacheWrite":27.5e-6}]}],
  ["openai.gpt-6-luna","GPT-6 Luna (regional)","",1000000,0,">","p",{"input":0.11e-6,"output":0.55e-6,"cacheRead":0.011e-6,"cacheWrite":0.1375e-6,"tiers":[{"above":272000,"input":0.22e-6,"output":0.825e-6,"cacheRead":0.022e-6,"cacheWrite":0.275e-6}]}],
  ["openai.gpt-6-sol","GPT-6 Sol (regional)","",1000000,0,">","p",{"input":2.2e-6,"output":11e-6,"cacheRead":0.22e-6,"cacheWrite":2.75e-6,"tiers":[{"above":272000,"input":4.4e-6,"output":16.5e-6,"cacheRead":0.44e-6,"cacheWrite":5.5e-6}]}],
  ["openai.gpt-6.1-sol","GPT-6.1 Sol (regional)","",1000000,0,">","p",{"input":2.2e-6,"output":11e-6,"cacheRead":0.11e-6,"cacheWrite":2.75e-6,"tiers":[{"above":272000,"input":4.4e-6,"output":16.5e-6,"cacheRead":0.22e-6,"cacheWrite":5.5e-6}]}],
  ["openai.gpt-oss-120b","gpt-oss-120b","120b",128000,16384,"text>text","rtp",null],
  ["openai.gpt-oss-120b-1:0","gpt-oss-120b","120b",128000,16384,"text>text","rtp",{"input":0.15e-6,"output":0.6e-6}],
  ["openai.gpt-oss-20b","gpt-oss-20b","20b",128000,16384,"text>text","rtp",null],
  ["openai.gpt-oss-20b-1:0","gpt-oss-20b","20b",128000,16384,"text>text","rtp",{"input":0.07e-6,"output":0.3e-6}],
  ["openai.gpt-oss-safeguard-120b","GPT OSS Safeguard 120B","",128000,16384,"text>text","rtp",null],
  ["openai.gpt-oss-safeguard-20b","GPT OSS Safeguard 20B","",128000,16384,"text>text","rtp",null],
  ["qwen.qwen3-235b-a22b-2507-v1:0","Qwen3 235B-A22B Instruct 2507","",262144,131072,"text>text","tp",null],
  ["qwen.qwen3-32b-v1:0","Qwen3 32B","",32768,16384,"text>text","rtp",{"input":0.15e-6,"output":0.6e-6}],
  ["qwen.qwen3-coder-30b-a3b-v1:0","Qwen3-Coder 30B-A3B Instruct","coder",262144,131072,"text>text","tp",{"input":0.15e-6,"output":0.6e-6}],
  ["qwen.qwen3-coder-480b-a35b-v1:0","Qwen3-Coder 480B-A35B Instruct","coder",131072,65536,"text>text","tp",{"input":0.45e-6,"output":1.8e-6}],
  ["qwen.qwen3-coder-next","Qwen3 Coder Next","coder",262144,16000,"text>text","tp",null],
  ["qwen.qwen3-next-80b-a3b","Qwen3-Next 80B-A3B Instruct","next",262144,8000,"text>text","tp",null],
  ["qwen.qwen3-vl-235b-a22b","Qwen3 VL 235B A22B Instruct","vl",262144,8000,"text image>text","tap",{"input":0.53e-6,"output":2.66e-6},["qwen.qwen3-vl-235b-a22b-v1:0"]],
  ["us-gov.anthropic.claude-fable-5","Claude Fable 5 (GovCloud)","fable",1000000,128000,"text image>text","rtap",null],
  ["us-gov.anthropic.claude-fable-5-1","Claude Fable 5.1 (GovCloud)","fable",1000000,128000,"text image>text","rtap",null],
  ["us-gov.anthropic.claude-haiku-4-5-20251001-v1:0","Claude Haiku 4.5 (GovCloud)","haiku",200000,64000,"text image>text","rtap",{"input":1.1e-6,"output":5.5e-6,"cacheRead":0.11e-6,"cacheWrite":1.375e-6,"cacheWrite1h":2.2e-6}],
  ["us-gov.anthropic.claude-opus-4-1-20250805-v1:0","Claude Opus 4.1 (GovCloud)","opus",200000,32000,"text image>text","rtap",{"input":15e-6,"output":75e-6,"cacheRead":1.5e-6,"cacheWrite":18.75e-6}],
  ["us-gov.anthropic.claude-opus-4-5-20251101-v1:0","Claude Opus 4.5 (GovCloud)","opus",200000,64000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["us-gov.anthropic.claude-opus-4-6-v1","Claude Opus 4.6 (GovCloud)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["us-gov.anthropic.claude-opus-4-7","Claude Opus 4.7 (GovCloud)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["us-gov.anthropic.claude-opus-4-8","Claude Opus 4.8 (GovCloud)","opus",1000000,128000,"text image>text","rtap",null],
  ["us-gov.anthropic.claude-opus-5","Claude Opus 5 (GovCloud)","opus",1000000,128000,"text image>text","rtap",null],
  ["us-gov.anthropic.claude-opus-5-5","Claude Opus 5.5 (GovCloud)","opus",1000000,128000,"text image>text","rtap",null],
  ["us-gov.anthropic.claude-sonnet-4-5-20250929-v1:0","Claude Sonnet 4.5 (GovCloud)","sonnet",200000,64000,"text image>text","rtap",{"input":3.3e-6,"output":16.5e-6,"cacheRead":0.33e-6,"cacheWrite":4.125e-6,"cacheWrite1h":6.6e-6}],
  ["us-gov.anthropic.claude-sonnet-4-6","Claude Sonnet 4.6 (GovCloud)","sonnet",1000000,128000,"text image>text","rtap",{"input":3.3e-6,"output":16.5e-6,"cacheRead":0.33e-6,"cacheWrite":4.125e-6,"cacheWrite1h":6.6e-6}],
  ["us-gov.anthropic.claude-sonnet-5","Claude Sonnet 5 (GovCloud)","sonnet",1000000,128000,"text image>text","rtap",{"input":2.2e-6,"output":11e-6,"cacheRead":0.22e-6,"cacheWrite":2.75e-6,"cacheWrite1h":4.4e-6}],
  ["us-gov.openai.gpt-oss-120b-1:0","gpt-oss-120b (GovCloud)","120b",128000,16384,"text>text","rtp",null],
  ["us-gov.openai.gpt-oss-20b-1:0","gpt-oss-20b (GovCloud)","20b",128000,16384,"text>text","rtp",null],
  ["us.amazon.nova-2-lite-v1:0","Nova 2 Lite (US)","nova",1000000,65535,"text image>text","rtap",{"input":0.33e-6,"output":2.75e-6,"cacheRead":0.0825e-6},["us.amazon.nova-2-lite"]],
  ["us.amazon.nova-lite-v1:0","Nova Lite","nova",300000,10000,"text image>text","tap",{"input":0.06e-6,"output":0.24e-6,"cacheRead":0.015e-6}],
  ["us.amazon.nova-micro-v1:0","Nova Micro","nova",128000,10000,"text>text","tp",{"input":0.035e-6,"output":0.14e-6,"cacheRead":0.00875e-6}],
  ["us.amazon.nova-premier-v1:0","Nova Premier (US)","nova",1000000,10000,"text image>text","tap",{"input":2.5e-6,"output":12.5e-6,"cacheRead":0.625e-6}],
  ["us.amazon.nova-pro-v1:0","Nova Pro","nova",300000,10000,"text image>text","tap",{"input":0.8e-6,"output":3.2e-6,"cacheRead":0.2e-6}],
  ["us.anthropic.claude-3-7-sonnet-20250219-v1:0","Claude Sonnet 3.7","sonnet",200000,8192,"text image>text","tap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["us.anthropic.claude-fable-5","Claude Fable 5 (US)","fable",1000000,128000,"text image>text","rtap",{"input":11e-6,"output":55e-6,"cacheRead":1.1e-6,"cacheWrite":13.75e-6,"cacheWrite1h":22e-6}],
  ["us.anthropic.claude-fable-5-1","Claude Fable 5.1 (US)","fable",1000000,128000,"text image>text","rtap",{"input":11e-6,"output":55e-6,"cacheRead":0.275e-6,"cacheWrite":13.75e-6,"cacheWrite1h":22e-6}],
  ["us.anthropic.claude-haiku-4-5-20251001-v1:0","Claude Haiku 4.5 (US)","haiku",200000,64000,"text image>text","rtap",{"input":1.1e-6,"output":5.5e-6,"cacheRead":0.11e-6,"cacheWrite":1.375e-6,"cacheWrite1h":2.2e-6}],
  ["us.anthropic.claude-opus-4-1-20250805-v1:0","Claude Opus 4.1","opus",200000,32000,"text image>text","rtap",{"input":15e-6,"output":75e-6,"cacheRead":1.5e-6,"cacheWrite":18.75e-6}],
  ["us.anthropic.claude-opus-4-20250514-v1:0","Claude Opus 4 (US)","opus",200000,32000,"text image>text","rtap",{"input":15e-6,"output":75e-6,"cacheRead":1.5e-6,"cacheWrite":18.75e-6}],
  ["us.anthropic.claude-opus-4-5-20251101-v1:0","Claude Opus 4.5 (US)","opus",200000,64000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["us.anthropic.claude-opus-4-6-v1","Claude Opus 4.6 (US)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["us.anthropic.claude-opus-4-7","Claude Opus 4.7 (US)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["us.anthropic.claude-opus-4-8","Claude Opus 4.8 (US)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["us.anthropic.claude-opus-5","Claude Opus 5 (US)","opus",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":27.5e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"cacheWrite1h":11e-6}],
  ["us.anthropic.claude-opus-5-5","Claude Opus 5.5 (US)","opus",1000000,128000,"text image>text","rtap",{"input":4.4e-6,"output":22e-6,"cacheRead":0.22e-6,"cacheWrite":5.5e-6,"cacheWrite1h":8.8e-6}],
  ["us.anthropic.claude-sonnet-4-20250514-v1:0","Claude Sonnet 4 (US)","sonnet",200000,64000,"text image>text","rtap",{"input":3e-6,"output":15e-6,"cacheRead":0.3e-6,"cacheWrite":3.75e-6}],
  ["us.anthropic.claude-sonnet-4-5-20250929-v1:0","Claude Sonnet 4.5 (US)","sonnet",200000,64000,"text image>text","rtap",{"input":3.3e-6,"output":16.5e-6,"cacheRead":0.33e-6,"cacheWrite":4.125e-6,"cacheWrite1h":6.6e-6}],
  ["us.anthropic.claude-sonnet-4-6","Claude Sonnet 4.6 (US)","sonnet",1000000,128000,"text image>text","rtap",{"input":3.3e-6,"output":16.5e-6,"cacheRead":0.33e-6,"cacheWrite":4.125e-6,"cacheWrite1h":6.6e-6}],
  ["us.anthropic.claude-sonnet-5","Claude Sonnet 5 (US)","sonnet",1000000,128000,"text image>text","rtap",{"input":2.2e-6,"output":11e-6,"cacheRead":0.22e-6,"cacheWrite":2.75e-6,"cacheWrite1h":4.4e-6}],
  ["us.deepseek.r1-v1:0","DeepSeek-R1","",128000,32768,"text>text","rtp",{"input":1.35e-6,"output":5.4e-6}],
  ["us.meta.llama3-1-70b-instruct-v1:0","Llama 3.1 70B Instruct (US)","",128000,4096,"text>text","tp",{"input":0.72e-6,"output":0.72e-6}],
  ["us.meta.llama3-1-8b-instruct-v1:0","Llama 3.1 8B Instruct (US)","",128000,4096,"text>text","tp",{"input":0.22e-6,"output":0.22e-6}],
  ["us.meta.llama3-2-11b-instruct-v1:0","Llama 3.2 11B Instruct","",128000,4096,"text image>text","tap",{"input":0.16e-6,"output":0.16e-6}],
  ["us.meta.llama3-2-1b-instruct-v1:0","Llama 3.2 1B Instruct","",131000,4096,"text>text","tp",{"input":0.1e-6,"output":0.1e-6}],
  ["us.meta.llama3-2-3b-instruct-v1:0","Llama 3.2 3B Instruct","",131000,4096,"text>text","tp",{"input":0.15e-6,"output":0.15e-6}],
  ["us.meta.llama3-2-90b-instruct-v1:0","Llama 3.2 90B Instruct","",128000,4096,"text image>text","tap",{"input":0.72e-6,"output":0.72e-6}],
  ["us.meta.llama3-3-70b-instruct-v1:0","Llama 3.3 70B Instruct","",128000,4096,"text>text","tp",{"input":0.72e-6,"output":0.72e-6}],
  ["us.meta.llama4-maverick-17b-instruct-v1:0","Llama 4 Maverick 17B Instruct","",1000000,8192,"text image>text","tap",{"input":0.24e-6,"output":0.97e-6}],
  ["us.meta.llama4-scout-17b-instruct-v1:0","Llama 4 Scout 17B Instruct","",10000000,8192,"text image>text","tap",{"input":0.17e-6,"output":0.66e-6}],
  ["us.mistral.pixtral-large-2502-v1:0","Pixtral Large (25.02) (US)","",128000,8192,"text image>text","tap",{"input":2e-6,"output":6e-6}],
  ["us.openai.gpt-5.6-luna","GPT-5.6 Luna (US)","",1000000,128000,"text image>text","rtap",{"input":1.1e-6,"output":6.6e-6,"cacheRead":0.11e-6,"cacheWrite":1.375e-6},[],[["2026-07-30",{"input":0.22e-6,"output":1.32e-6,"cacheRead":0.022e-6,"cacheWrite":0.275e-6,"tiers":[{"above":272000,"input":0.44e-6,"output":1.98e-6,"cacheRead":0.044e-6,"cacheWrite":0.55e-6}]}]]],
  ["us.openai.gpt-5.6-sol","GPT-5.6 Sol (US)","",1000000,128000,"text image>text","rtap",{"input":5.5e-6,"output":33e-6,"cacheRead":0.55e-6,"cacheWrite":6.875e-6,"tiers":[{"above":272000,"input":11e-6,"output":49.5e-6,"cacheRead":1.1e-6,"cacheWrite":13.75e-6}]},[],[["2026-08-21",{"input":4.4e-6,"output":22e-6,"cacheRead":0.44e-6,"cacheWrite":5.5e-6,"tiers":[{"above":272000,"input":8.8e-6,"output":33e-6,"cacheRead":0.88e-6,"cacheWrite":11e-6}]}]]],
  ["us.openai.gpt-5.6-terra","GPT-5.6 Terra (US)","",1000000,128000,"text image>text","rtap",{"input":2.75e-6,"output":16.5e-6,"cacheRead":0.275e-6,"cacheWrite":3.4375e-6},[],[["2026-07-30",{"input":2.2e-6,"output":13.2e-6,"cacheRead":0.22e-6,"cacheWrite":2.75e-6,"tiers":[{"above":272000,"input":4.4e-6,"output":19.8e-6,"cacheRead":0.44e-6,"cacheWrite":5.5e-6}]}]]],
  ["us.openai.gpt-6-astra","GPT-6 Astra (US)","",1050000,128000,"text image>text","rtap",{"input":11e-6,"output":55e-6,"cacheRead":1.1e-6,"cacheWrite":13.75e-6,"tiers":[{"above":272000,"input":22e-6,"output":82.5e-6,"cacheRead":2.2e-6,"cacheWrite":27.5e-6}]}],
  ["us.writer.palmyra-x4-v1:0","Palmyra X4 (US)","",122880,8192,"text>text","rtp",{"input":2.5e-6,"output":10e-6}],
  ["us.writer.palmyra-x5-v1:0","Palmyra X5 (US)","",1040000,8192,"text>text","rtp",{"input":0.6e-6,"output":6e-6}],
  ["us.xai.grok-4.6","Grok 4.6 (US)","",500000,500000,"text image>text","rtap",null],
  ["writer.palmyra-x4-v1:0","Palmyra X4","",122880,8192,"text>text","rtp",{"input":2.5e-6,"output":10e-6}],
  ["writer.palmyra-x5-v1:0","Palmyra X5","",128000,8192,"text>text","rtp",{"input":0.6e-6,"output":6e-6}],
  ["xai.grok-4.3","Grok 4.3","",1000000,131072,"text image>text","rtap",null],
  ["xai.grok-4.6","Grok 4.6","",500000,500000,"text image>text","rtap",null],
  ["zai.glm-4.7","GLM-4.7","",204800,131072,"text>text","rtp",null],
  ["zai.glm-4.7-flash","GLM-4.7-Flash","",200000,131072,"text>text","rtp",null],
  ["zai.glm-5","GLM-5","",202752,131072,"text>text","rtp",null]
]`;

/** The id of each Amazon Bedrock model in the catalog. */
export type AmazonBedrockModelId =
  | "ai21.jamba-1-5-large-v1:0"
  | "ai21.jamba-1-5-mini-v1:0"
  | "amazon.nova-lite-v1:0"
  | "amazon.nova-micro-v1:0"
  | "amazon.nova-premier-v1:0"
  | "amazon.nova-pro-v1:0"
  | "amazon.titan-text-express-v1"
  | "amazon.titan-text-lite-v1"
  | "anthropic.claude-3-5-haiku-20241022-v1:0"
  | "anthropic.claude-3-5-sonnet-20240620-v1:0"
  | "anthropic.claude-3-5-sonnet-20241022-v2:0"
  | "anthropic.claude-3-7-sonnet-20250219-v1:0"
  | "anthropic.claude-3-haiku-20240307-v1:0"
  | "anthropic.claude-3-opus-20240229-v1:0"
  | "anthropic.claude-3-sonnet-20240229-v1:0"
  | "anthropic.claude-fable-5-1-v1:0"
  | "anthropic.claude-fable-5-v1:0"
  | "anthropic.claude-haiku-4-5-20251001-v1:0"
  | "anthropic.claude-haiku-5-5"
  | "anthropic.claude-instant-v1"
  | "anthropic.claude-opus-4-1-20250805-v1:0"
  | "anthropic.claude-opus-4-20250514-v1:0"
  | "anthropic.claude-opus-4-5-v1:0"
  | "anthropic.claude-opus-4-6-v1"
  | "anthropic.claude-opus-4-7"
  | "anthropic.claude-opus-4-8"
  | "anthropic.claude-opus-5"
  | "anthropic.claude-opus-5-5"
  | "anthropic.claude-sonnet-4-20250514-v1:0"
  | "anthropic.claude-sonnet-4-5-20250929-v1:0"
  | "anthropic.claude-sonnet-4-6-v1:0"
  | "anthropic.claude-sonnet-5"
  | "anthropic.claude-sonnet-5-5"
  | "anthropic.claude-v2"
  | "anthropic.claude-v2:1"
  | "apac.amazon.nova-lite-v1:0"
  | "apac.amazon.nova-micro-v1:0"
  | "apac.amazon.nova-pro-v1:0"
  | "apac.anthropic.claude-sonnet-4-20250514-v1:0"
  | "au.anthropic.claude-haiku-4-5-20251001-v1:0"
  | "au.anthropic.claude-opus-4-6-v1"
  | "au.anthropic.claude-opus-4-7"
  | "au.anthropic.claude-opus-4-8"
  | "au.anthropic.claude-opus-5"
  | "au.anthropic.claude-opus-5-5"
  | "au.anthropic.claude-sonnet-4-5-20250929-v1:0"
  | "au.anthropic.claude-sonnet-4-6"
  | "au.anthropic.claude-sonnet-5"
  | "ca.amazon.nova-lite-v1:0"
  | "cohere.command-light-text-v14"
  | "cohere.command-r-plus-v1:0"
  | "cohere.command-r-v1:0"
  | "cohere.command-text-v14"
  | "deepseek.r1-v1:0"
  | "deepseek.v3-v1:0"
  | "deepseek.v3.2"
  | "deepseek.v3.2-v1:0"
  | "eu.amazon.nova-2-lite-v1:0"
  | "eu.amazon.nova-lite-v1:0"
  | "eu.amazon.nova-micro-v1:0"
  | "eu.amazon.nova-pro-v1:0"
  | "eu.anthropic.claude-3-5-haiku-20241022-v1:0"
  | "eu.anthropic.claude-3-5-sonnet-20240620-v1:0"
  | "eu.anthropic.claude-3-5-sonnet-20241022-v2:0"
  | "eu.anthropic.claude-3-7-sonnet-20250219-v1:0"
  | "eu.anthropic.claude-3-haiku-20240307-v1:0"
  | "eu.anthropic.claude-3-opus-20240229-v1:0"
  | "eu.anthropic.claude-3-sonnet-20240229-v1:0"
  | "eu.anthropic.claude-fable-5"
  | "eu.anthropic.claude-fable-5-1"
  | "eu.anthropic.claude-haiku-4-5-20251001-v1:0"
  | "eu.anthropic.claude-opus-4-1-20250805-v1:0"
  | "eu.anthropic.claude-opus-4-20250514-v1:0"
  | "eu.anthropic.claude-opus-4-5-20251101-v1:0"
  | "eu.anthropic.claude-opus-4-6-v1"
  | "eu.anthropic.claude-opus-4-7"
  | "eu.anthropic.claude-opus-4-8"
  | "eu.anthropic.claude-opus-5"
  | "eu.anthropic.claude-opus-5-5"
  | "eu.anthropic.claude-sonnet-4-20250514-v1:0"
  | "eu.anthropic.claude-sonnet-4-5-20250929-v1:0"
  | "eu.anthropic.claude-sonnet-4-6"
  | "eu.anthropic.claude-sonnet-5"
  | "eu.mistral.pixtral-large-2502-v1:0"
  | "global.amazon.nova-2-lite-v1:0"
  | "global.anthropic.claude-fable-5"
  | "global.anthropic.claude-fable-5-1"
  | "global.anthropic.claude-haiku-4-5-20251001-v1:0"
  | "global.anthropic.claude-haiku-5-5"
  | "global.anthropic.claude-opus-4-5-20251101-v1:0"
  | "global.anthropic.claude-opus-4-6-v1"
  | "global.anthropic.claude-opus-4-7"
  | "global.anthropic.claude-opus-4-8"
  | "global.anthropic.claude-opus-5"
  | "global.anthropic.claude-opus-5-5"
  | "global.anthropic.claude-sonnet-4-20250514-v1:0"
  | "global.anthropic.claude-sonnet-4-5-20250929-v1:0"
  | "global.anthropic.claude-sonnet-4-6"
  | "global.anthropic.claude-sonnet-5"
  | "global.anthropic.claude-sonnet-5-5"
  | "global.openai.gpt-5.6-luna"
  | "global.openai.gpt-5.6-sol"
  | "global.openai.gpt-5.6-terra"
  | "global.openai.gpt-6-astra"
  | "global.openai.gpt-6-luna"
  | "global.openai.gpt-6-sol"
  | "global.openai.gpt-6.1-sol"
  | "global.xai.grok-4.6"
  | "google.gemma-3-12b-it"
  | "google.gemma-3-27b-it"
  | "google.gemma-3-4b-it"
  | "google.gemma-4-26b-a4b"
  | "google.gemma-4-31b"
  | "google.gemma-4-e2b"
  | "in.openai.gpt-5.6-luna"
  | "in.openai.gpt-5.6-terra"
  | "jp.amazon.nova-2-lite-v1:0"
  | "jp.anthropic.claude-haiku-4-5-20251001-v1:0"
  | "jp.anthropic.claude-opus-4-7"
  | "jp.anthropic.claude-opus-4-8"
  | "jp.anthropic.claude-opus-5-5"
  | "jp.anthropic.claude-sonnet-4-5-20250929-v1:0"
  | "jp.anthropic.claude-sonnet-4-6"
  | "jp.anthropic.claude-sonnet-5"
  | "meta.llama3-1-405b-instruct-v1:0"
  | "meta.llama3-1-70b-instruct-v1:0"
  | "meta.llama3-1-8b-instruct-v1:0"
  | "meta.llama3-2-11b-instruct-v1:0"
  | "meta.llama3-2-1b-instruct-v1:0"
  | "meta.llama3-2-3b-instruct-v1:0"
  | "meta.llama3-2-90b-instruct-v1:0"
  | "meta.llama3-3-70b-instruct-v1:0"
  | "meta.llama3-70b-instruct-v1:0"
  | "meta.llama3-8b-instruct-v1:0"
  | "meta.llama4-maverick-17b-instruct-v1:0"
  | "meta.llama4-scout-17b-instruct-v1:0"
  | "minimax.minimax-m2"
  | "minimax.minimax-m2.1"
  | "minimax.minimax-m2.5"
  | "mistral.devstral-2-123b"
  | "mistral.magistral-small-2509"
  | "mistral.ministral-3-14b-instruct"
  | "mistral.ministral-3-3b-instruct"
  | "mistral.ministral-3-8b-instruct"
  | "mistral.mistral-7b-instruct-v0:2"
  | "mistral.mistral-large-2402-v1:0"
  | "mistral.mistral-large-3-675b-instruct"
  | "mistral.mistral-small-2402-v1:0"
  | "mistral.mixtral-8x7b-instruct-v0:1"
  | "mistral.pixtral-large-2502-v1:0"
  | "mistral.voxtral-mini-3b-2507"
  | "mistral.voxtral-small-24b-2507"
  | "moonshot.kimi-k2-thinking"
  | "moonshotai.kimi-k2.5"
  | "nvidia.nemotron-nano-12b-v2"
  | "nvidia.nemotron-nano-3-30b"
  | "nvidia.nemotron-nano-9b-v2"
  | "nvidia.nemotron-super-3-120b"
  | "openai.gpt-5.4"
  | "openai.gpt-5.5"
  | "openai.gpt-5.6-luna"
  | "openai.gpt-5.6-sol"
  | "openai.gpt-5.6-terra"
  | "openai.gpt-6-astra"
  | "openai.gpt-6-luna"
  | "openai.gpt-6-sol"
  | "openai.gpt-6.1-sol"
  | "openai.gpt-oss-120b"
  | "openai.gpt-oss-120b-1:0"
  | "openai.gpt-oss-20b"
  | "openai.gpt-oss-20b-1:0"
  | "openai.gpt-oss-safeguard-120b"
  | "openai.gpt-oss-safeguard-20b"
  | "qwen.qwen3-235b-a22b-2507-v1:0"
  | "qwen.qwen3-32b-v1:0"
  | "qwen.qwen3-coder-30b-a3b-v1:0"
  | "qwen.qwen3-coder-480b-a35b-v1:0"
  | "qwen.qwen3-coder-next"
  | "qwen.qwen3-next-80b-a3b"
  | "qwen.qwen3-vl-235b-a22b"
  | "us-gov.anthropic.claude-fable-5"
  | "us-gov.anthropic.claude-fable-5-1"
  | "us-gov.anthropic.claude-haiku-4-5-20251001-v1:0"
  | "us-gov.anthropic.claude-opus-4-1-20250805-v1:0"
  | "us-gov.anthropic.claude-opus-4-5-20251101-v1:0"
  | "us-gov.anthropic.claude-opus-4-6-v1"
  | "us-gov.anthropic.claude-opus-4-7"
  | "us-gov.anthropic.claude-opus-4-8"
  | "us-gov.anthropic.claude-opus-5"
  | "us-gov.anthropic.claude-opus-5-5"
  | "us-gov.anthropic.claude-sonnet-4-5-20250929-v1:0"
  | "us-gov.anthropic.claude-sonnet-4-6"
  | "us-gov.anthropic.claude-sonnet-5"
  | "us-gov.openai.gpt-oss-120b-1:0"
  | "us-gov.openai.gpt-oss-20b-1:0"
  | "us.amazon.nova-2-lite-v1:0"
  | "us.amazon.nova-lite-v1:0"
  | "us.amazon.nova-micro-v1:0"
  | "us.amazon.nova-premier-v1:0"
  | "us.amazon.nova-pro-v1:0"
  | "us.anthropic.claude-3-7-sonnet-20250219-v1:0"
  | "us.anthropic.claude-fable-5"
  | "us.anthropic.claude-fable-5-1"
  | "us.anthropic.claude-haiku-4-5-20251001-v1:0"
  | "us.anthropic.claude-opus-4-1-20250805-v1:0"
  | "us.anthropic.claude-opus-4-20250514-v1:0"
  | "us.anthropic.claude-opus-4-5-20251101-v1:0"
  | "us.anthropic.claude-opus-4-6-v1"
  | "us.anthropic.claude-opus-4-7"
  | "us.anthropic.claude-opus-4-8"
  | "us.anthropic.claude-opus-5"
  | "us.anthropic.claude-opus-5-5"
  | "us.anthropic.claude-sonnet-4-20250514-v1:0"
  | "us.anthropic.claude-sonnet-4-5-20250929-v1:0"
  | "us.anthropic.claude-sonnet-4-6"
  | "us.anthropic.claude-sonnet-5"
  | "us.deepseek.r1-v1:0"
  | "us.meta.llama3-1-70b-instruct-v1:0"
  | "us.meta.llama3-1-8b-instruct-v1:0"
  | "us.meta.llama3-2-11b-instruct-v1:0"
  | "us.meta.llama3-2-1b-instruct-v1:0"
  | "us.meta.llama3-2-3b-instruct-v1:0"
  | "us.meta.llama3-2-90b-instruct-v1:0"
  | "us.meta.llama3-3-70b-instruct-v1:0"
  | "us.meta.llama4-maverick-17b-instruct-v1:0"
  | "us.meta.llama4-scout-17b-instruct-v1:0"
  | "us.mistral.pixtral-large-2502-v1:0"
  | "us.openai.gpt-5.6-luna"
  | "us.openai.gpt-5.6-sol"
  | "us.openai.gpt-5.6-terra"
  | "us.openai.gpt-6-astra"
  | "us.writer.palmyra-x4-v1:0"
  | "us.writer.palmyra-x5-v1:0"
  | "us.xai.grok-4.6"
  | "writer.palmyra-x4-v1:0"
  | "writer.palmyra-x5-v1:0"
  | "xai.grok-4.3"
  | "xai.grok-4.6"
  | "zai.glm-4.7"
  | "zai.glm-4.7-flash"
  | "zai.glm-5";
