import { Hono } from 'hono';
import { MODULE_TYPES } from '../../src/templates/module-types.ts';
import type { Routes } from '../gateway/visit.ts';
import { operatorsOnly } from '../ops/access.ts';
import { cmsConnectionOf } from '../settings.ts';
import { checkCms } from './check-cms.ts';
import { checkSettings } from './check-settings.ts';
import { DOCTOR_PATH, VERSION_PATH } from './report.ts';

export const routes = new Hono<Routes>()
  .get(DOCTOR_PATH, operatorsOnly, async (c) => {
    const { settings } = c.env;
    const cms = await checkCms(cmsConnectionOf(settings), MODULE_TYPES);
    return c.json({ findings: [...checkSettings(settings), ...cms] });
  })
  .get(VERSION_PATH, operatorsOnly, (c) => c.json({ version: c.env.env.CF_VERSION_METADATA.id }));
