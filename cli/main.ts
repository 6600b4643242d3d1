#!/usr/bin/env node
import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { keysCommand } from './keys.ts';
import { serveCommand } from './serve.ts';
import { solveCommand } from './solve/layout/command.ts';
import { planCommand } from './solve/plan/command.ts';

const program = new Command('assortment').description(manifest.description).version(manifest.version);

program.addCommand(planCommand());
program.addCommand(solveCommand());
program.addCommand(serveCommand());
program.addCommand(keysCommand());

await program.parseAsync();
