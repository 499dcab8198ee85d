import type { APIRoute } from 'astro';
import { drawnPicture } from '../pictures.ts';

export const GET: APIRoute = ({ url }) => drawnPicture(url);
