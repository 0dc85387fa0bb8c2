import type { Catalogue, MetadataType } from '../../metadata/catalogue';
import { compile, safeName } from '../../metadata/compile';
import { withNewFile } from '../../project/new-file';
import { addElement } from '../../edits/add';
import type { Edited } from '../../edits/edited';
import { reloaded } from '../../edits/lookup';
import { jsonFileText } from '../../json/write';
import { nameFrom } from '../../text/names';
import type { NodeId } from '../../format/nodes';
import type { ProjectPage } from '../../project/project-page';

/** Adds a form and its one schema file, which forms of the same type share. */
export function addForm(page: ProjectPage, under: NodeId, catalogue: Catalogue, type: MetadataType): Edited {
  const wanted = `schemas/${safeName(type.iri)}.schema.json`;
  const text = jsonFileText(compile(catalogue, type));
  const [files, schemaUri] = withNewFile(page, page.files, wanted, text, { isShared: true });
  return addElement(reloaded(page, files), under, 'forms', {
    name: nameFrom(type.name, 'form'),
    value: { label: type.label, schemaUri },
  });
}
