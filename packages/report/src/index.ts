export type { Axis, Block, Chart, Color, Diagram, Figure, Page, Panel, Section, Series, Tone } from './description.js';
export { type RenderedFile, renderFiles, renderHtml, renderPng, renderSvg } from './render.js';
