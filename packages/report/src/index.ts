export type { Axis, Block, Chart, Color, Diagram, Figure, Page, Panel, Section, Series, Tone } from '@x/figures';
export { type RenderedFile, renderFiles, renderHtml, renderPng, renderSvg } from './render.js';
