import type { Catalogue, MetadataType } from '../../metadata/catalogue';
import { compile, safeName } from '../../metadata/compile';
import { addressOfPath, freePath, pathForAddress } from '../../model/addresses';
import { addElement } from '../../model/edits/add';
import type { Edited } from '../../model/edits/edited';
import { reloaded } from '../../model/edits/lookup';
import { jsonFileText } from '../../model/json-format';
import { nameFrom } from '../../model/names';
import type { NodeId } from '../../model/nodes';
import { withFile } from '../../model/project';
import type { ProjectPage } from '../../model/project-page';

/** Adds a form and its one schema file, which forms of the same type share. */
export function addForm(page: ProjectPage, under: NodeId, catalogue: Catalogue, type: MetadataType): Edited {
  const { file: pageFile, value } = page.page;
  const text = jsonFileText(compile(catalogue, type));
  const file = freePath(
    pathForAddress(pageFile, value, `schemas/${safeName(type.iri)}.schema.json`),
    (path) => (page.files.get(path) ?? text) !== text,
  );
  return addElement(reloaded(page, withFile(page.files, file, text)), under, 'forms', {
    name: nameFrom(type.name, 'form'),
    value: { label: type.label, schemaUri: addressOfPath(pageFile, value, file) },
  });
}
