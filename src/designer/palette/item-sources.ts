import type { ProjectPage } from '../../model/project-page';
import { readyBridgeItems } from '../gallery/ready-bridges';
import { capabilityItems, functionItems, structureItems, uiItems } from './basic-items';
import type { PaletteItem } from './item';

/** In the order that the palette shows them. */
const ITEM_SOURCES: ((page: ProjectPage) => PaletteItem[])[] = [
  capabilityItems,
  structureItems,
  uiItems,
  functionItems,
  readyBridgeItems,
];

export function paletteItems(page: ProjectPage): PaletteItem[] {
  return ITEM_SOURCES.flatMap((source) => source(page));
}
