/**
 * What this module reads of the two services' replies.
 * @typedef {{ name: string, community?: { name: string }, label_text?: string, default_text?: string }} Label
 * @typedef {{ project_page: string, tk_labels?: Label[], bc_labels?: Label[], notice?: Label[] }} Project
 * @typedef {{ typeName: string, value: Record<string, { value: string }>[] }} Field
 * @typedef {{ metadataBlocks: { citation: { fields: Field[] } } }} Version
 */

const VOCABULARY = 'Local Contexts';

/** @param {Project} project A Hub project has Labels of two kinds, or Notices until a community adds Labels. */
export function labelsOf(project) {
  return [project.tk_labels, project.bc_labels, project.notice]
    .flatMap((list) => list ?? [])
    .map((label) => ({
      name: label.name,
      community: label.community?.name,
      text: label.label_text ?? label.default_text,
      projectPage: project.project_page,
    }));
}

/** @param {Version} version A version of a Dataverse dataset. */
export function keywordsOf(version) {
  const field = version.metadataBlocks.citation.fields.find(({ typeName }) => typeName === 'keyword');
  return (field?.value ?? []).map((entry) => ({
    keyword: entry.keywordValue?.value,
    vocabulary: entry.keywordVocabulary?.value,
  }));
}

/**
 * The labels that the version lacks, in the form that Dataverse adds to its metadata.
 * @param {ReturnType<typeof labelsOf>} labels
 * @param {Version} version
 */
export function newKeywords(labels, version) {
  if (!labels.length) throw new Error('The project has no Labels or Notices.');
  const present = keywordsOf(version).map(({ keyword }) => keyword);
  const lacking = labels.filter(({ name }) => !present.includes(name));
  if (!lacking.length) throw new Error('The dataset has all of these labels already.');
  const value = lacking.map(({ name, projectPage }) => ({
    keywordValue: { typeName: 'keywordValue', value: name },
    keywordVocabulary: { typeName: 'keywordVocabulary', value: VOCABULARY },
    keywordVocabularyURI: { typeName: 'keywordVocabularyURI', value: projectPage },
  }));
  return { fields: [{ typeName: 'keyword', value }] };
}
