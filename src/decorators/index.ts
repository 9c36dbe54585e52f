export { defaultMappers } from './choosing/chooser.js';
export {
  fileMapper,
  framesetMapper,
  pageMapper,
  partialMapper,
  patternMapper,
  printableMapper,
  routeMapper,
} from './choosing/mappers.js';
export {
  cookieMapper,
  languageMapper,
  queryMapper,
  userAgentMapper,
} from './choosing/visitor-mappers.js';
export { DecoratorError } from './errors.js';
export { decorateFolder, type FolderOptions, type FolderResult } from './decorate-folder.js';
export { decode as decodePage, parsePage } from './page/decode.js';
export type { Page } from './page/page.js';
export { decorators } from './plugin.js';
export type {
  ApplyDecorator,
  Choice,
  DecoratorData,
  DecoratorsOptions,
  Mapper,
  MapperContext,
  PanelParameters,
} from './types.js';
