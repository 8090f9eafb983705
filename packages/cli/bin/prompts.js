#!/usr/bin/env node
import { launch } from "./launch.js";

launch(["prompts", ...process.argv.slice(2)]);
