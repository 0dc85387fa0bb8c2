const VOCABULARY = 'Local Contexts';

/** The Labels and Notices of a Hub project, as one list. */
export function labelsOf(project) {
  return [project.tk_labels, project.bc_labels, project.notice]
    .flatMap((list) => list ?? [])
    .map((label) => ({
      name: label.name,
      community: label.community?.name ?? label.community,
      text: label.label_text ?? label.default_text,
      projectPage: project.project_page,
    }));
}

/** The keywords of a version of a Dataverse dataset. */
export function keywordsOf(version) {
  const field = version.metadataBlocks.citation.fields.find(({ typeName }) => typeName === 'keyword');
  return (field?.value ?? []).map((entry) => ({
    keyword: entry.keywordValue?.value,
    vocabulary: entry.keywordVocabulary?.value,
  }));
}

/** The labels that the version lacks, in the form that Dataverse adds to its metadata. */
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
