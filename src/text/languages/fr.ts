// The runtime's phrases in French, by their English. A model made the translations.
import type { PhraseKey } from './de';

export const catalogue: Record<PhraseKey, string> = {
  'The sheet has no column "{column}". Its columns are: {headings}.':
    'Le tableau n’a pas de colonne « {column} ». Ses colonnes sont : {headings}.',
  'The step "{step}" cannot work with "{value}".': 'L’étape « {step} » ne peut pas traiter « {value} ».',
  'Make a choice for "{label}".': 'Faites un choix pour « {label} ».',
  'Tick "{label}" to go on.': 'Cochez « {label} » pour continuer.',
  'Choose a file for "{label}".': 'Choisissez un fichier pour « {label} ».',
  'Fill in "{label}".': 'Remplissez « {label} ».',
  'Correct what is marked in "{label}".': 'Corrigez ce qui est signalé dans « {label} ».',
  '"{label}" has to be a number, without marks between the thousands.':
    '« {label} » doit être un nombre, sans séparateur de milliers.',
  '"{label}" has to be a date.': '« {label} » doit être une date.',
  '"{label}" has to be an e-mail address.': '« {label} » doit être une adresse e-mail.',
  '"{label}" has to be a full web address, such as https://example.org.':
    '« {label} » doit être une adresse web complète, par exemple https://example.org.',
  '"{label}" is not in the expected form.': '« {label} » n’a pas la forme attendue.',
  '"{label}" has to be {min} or more.': '« {label} » doit être au moins {min}.',
  '"{label}" has to be {max} or less.': '« {label} » doit être au plus {max}.',
  '"{name}" has to be a number, but is "{value}".': '« {name} » doit être un nombre, mais vaut « {value} ».',
  '"{name}" has to be true or false, but is "{value}".': '« {name} » doit être true ou false, mais vaut « {value} ».',
  'No answer came from {host}. It may be down, or it may not allow calls from this site (CORS).':
    'Aucune réponse de {host}. Le serveur est peut-être en panne, ou n’autorise pas les appels depuis ce site (CORS).',
  'The server answered {status}: {message}': 'Le serveur a répondu {status} : {message}',
  'The server answered {status}.': 'Le serveur a répondu {status}.',
  'The server sent an HTML page where JSON was expected. Its address may be wrong, or it may want you to sign in.':
    'Le serveur a envoyé une page HTML au lieu de JSON. Son adresse est peut-être erronée, ou il demande de se connecter.',
  'The server sent JSON that is broken or cut off.': 'Le serveur a envoyé du JSON incorrect ou tronqué.',
  '"{address}" is not the address of a server. It should look like https://example.org.':
    '« {address} » n’est pas l’adresse d’un serveur. Elle doit ressembler à https://example.org.',
  'The value for "{name}" holds a line break or a character that cannot be sent in a header.':
    'La valeur de « {name} » contient un saut de ligne ou un caractère impossible à envoyer dans un en-tête.',
  '"{name}" needs a value.': '« {name} » doit avoir une valeur.',
  'The next page is said to be at {host}, which is another server. It was not asked.':
    'La page suivante se trouverait sur {host}, qui est un autre serveur. Il n’a pas été interrogé.',
  'Waiting for {host}': 'En attente de {host}',
  'Received {size} from {host}': '{size} reçus de {host}',
  'The connection to {host} broke before its answer was complete.':
    'La connexion à {host} a été coupée avant la fin de la réponse.',
  'The request may have been carried out all the same. Check before you repeat it.':
    'La requête a peut-être tout de même été exécutée. Vérifiez avant de la répéter.',
  '{host} is busy ({status}). Come back in {minutes} minutes, at {time}.':
    '{host} est occupé ({status}). Revenez dans {minutes} minutes, à {time}.',
  '{host} is busy. Waiting {seconds} s to ask again': '{host} est occupé. Nouvel essai après {seconds} s',
  'Only the first {limit} items were read. There are more.':
    'Seuls les {limit} premiers éléments ont été lus. Il y en a d’autres.',
  'It was still not ready after {seconds} seconds.': 'Ce n’était toujours pas prêt après {seconds} secondes.',
  'Not ready yet. Waiting to ask again': 'Pas encore prêt. Nouvel essai dans un instant',
  'It stopped at item {number} of {count}: {item}': 'Arrêt à l’élément {number} sur {count} : {item}',
  '"{title}" has to be completed first.': '« {title} » doit d’abord être terminé.',
  '"For each" needs a list, but was given nothing.': '« Pour chaque » attend une liste, mais n’a rien reçu.',
  '"For each" needs a list, but was given a single value.':
    '« Pour chaque » attend une liste, mais a reçu une seule valeur.',
  'Done: {title}': 'Terminé : {title}',
  'Cancelled.': 'Annulé.',
  '"{title}" failed.': '« {title} » a échoué.',
  '{failed} of {count} failed.': '{failed} sur {count} en échec.',
  required: 'obligatoire',
  'Loading…': 'Chargement…',
  'Choose…': 'Choisir…',
  'There is nothing to choose yet.': 'Il n’y a encore rien à choisir.',
  'Drop files here, or click to choose them': 'Déposez des fichiers ici, ou cliquez pour les choisir',
  'Remove {name}': 'Retirer {name}',
  Sent: 'Envoyé',
  'Not sent': 'Non envoyé',
  'Not added, as this takes no folders or files of that kind: {names}':
    'Non ajouté, car les dossiers et les fichiers de ce type ne sont pas acceptés : {names}',
  'Rows in {name}: {count}': 'Lignes dans {name} : {count}',
  'File, {size}': 'Fichier, {size}',
  Yes: 'Oui',
  No: 'Non',
  'Show more ({left} left)': 'Afficher plus (encore {left})',
  Actions: 'Actions',
  'And {left} more.': 'Et {left} de plus.',
  'Download {name}': 'Télécharger {name}',
  'Previous page': 'Page précédente',
  'Next page': 'Page suivante',
  Pages: 'Pages',
  'Download CSV': 'Télécharger le CSV',
  '{first}–{last}': '{first}–{last}',
  '{first}–{last} of {total}': '{first}–{last} sur {total}',
  'The result has nothing at "{path}".': 'Le résultat ne contient rien à « {path} ».',
  'The result is empty.': 'Le résultat est vide.',
  'Nothing was found.': 'Aucun résultat.',
  Working: 'En cours',
  Cancel: 'Annuler',
  Confirm: 'Confirmer',
  Retry: 'Réessayer',
  Dismiss: 'Fermer',
  'Sent {done} of {count}': '{done} envoyés sur {count}',
  '{done} of {count} done': '{done} sur {count} terminés',
  pending: 'en attente',
  running: 'en cours',
  done: 'terminé',
  failed: 'échec',
  skipped: 'ignoré',
  Progress: 'Progression',
  Back: 'Retour',
  Continue: 'Continuer',
  'Step {number} of {count}': 'Étape {number} sur {count}',
  Language: 'Langue',
  Messages: 'Messages',
  'The file is empty.': 'Le fichier est vide.',
  'The sheet has {count} rows. At most {limit} can be read.':
    'Le tableau compte {count} lignes. Il est possible d’en lire {limit} au plus.',
  'The sheet has more than {limit} cells. Remove the columns that are not needed.':
    'Le tableau compte plus de {limit} cellules. Supprimez les colonnes inutiles.',
  '"{text}" could be a title, or the heading of the only column. Put an empty line under a title, or quotes around cells that hold "{separator}".':
    '« {text} » peut être un titre ou l’en-tête de l’unique colonne. Laissez une ligne vide sous un titre, ou mettez entre guillemets les cellules contenant « {separator} ».',
  'A quote (") in row {row} is not closed at the end of its cell.':
    'Un guillemet (") de la ligne {row} n’est pas refermé à la fin de sa cellule.',
  'Row {row} has more cells than the header. Put quotes around a cell that holds "{separator}".':
    'La ligne {row} a plus de cellules que l’en-tête. Mettez entre guillemets toute cellule contenant « {separator} ».',
  'This kind of file ({kind}) cannot be read. Save the sheet as XLSX or CSV.':
    'Ce type de fichier ({kind}) ne peut pas être lu. Enregistrez le tableau au format XLSX ou CSV.',
  'The file is not a sheet, or not in a usual encoding. Save it as XLSX or as CSV UTF-8.':
    'Le fichier n’est pas un tableau, ou son encodage est inhabituel. Enregistrez-le au format XLSX ou CSV UTF-8.',
  'The encoding of the file is not clear: part of it reads "{text}". Save it as XLSX or as CSV UTF-8.':
    'L’encodage du fichier est incertain : on y lit « {text} ». Enregistrez-le au format XLSX ou CSV UTF-8.',
  'The workbook is protected by a password. Save a copy without one.':
    'Le classeur est protégé par un mot de passe. Enregistrez-en une copie sans mot de passe.',
  'The file has {size} MB. At most {limit} MB can be read.':
    'Le fichier fait {size} Mo. Il est possible de lire {limit} Mo au plus.',
  'Unpacked, the workbook has {size} MB. At most {limit} MB can be read.':
    'Décompressé, le classeur fait {size} Mo. Il est possible de lire {limit} Mo au plus.',
  'The formula in cell {cell} has no result. Open the workbook in a spreadsheet program, and save it again.':
    'La formule de la cellule {cell} n’a pas de résultat. Ouvrez le classeur dans un tableur et enregistrez-le de nouveau.',
  'The workbook has no visible sheet with anything in it.': 'Le classeur n’a aucune feuille visible avec du contenu.',
  'The workbook is damaged or incomplete. Save it again.':
    'Le classeur est endommagé ou incomplet. Enregistrez-le de nouveau.',
  'The row under the header ("{text}") seems to hold units. Remove it from the sheet.':
    'La ligne sous l’en-tête (« {text} ») semble contenir des unités. Supprimez-la du tableau.',
  'The last row ("{text}") seems to hold totals. Remove it from the sheet.':
    'La dernière ligne (« {text} ») semble contenir des totaux. Supprimez-la du tableau.',
  'This request needs a body, and there is nothing to send.':
    'Cette requête a besoin d’un contenu, et il n’y a rien à envoyer.',
  'The server takes {type}, and these values cannot be written as that. Give the body as text or as a file.':
    'Le serveur attend du {type}, et ces valeurs ne peuvent pas être écrites ainsi. Fournissez le contenu sous forme de texte ou de fichier.',
  "Line {line} of the server's reply is broken or cut off.":
    'La ligne {line} de la réponse du serveur est incorrecte ou tronquée.',
  'The server sent a page where a table was expected. Its address may be wrong, or it may want you to sign in.':
    'Le serveur a envoyé une page au lieu d’un tableau. Son adresse est peut-être erronée, ou il faut vous connecter.',
  'The server took the request, but reports errors:': 'Le serveur a accepté la requête, mais signale des erreurs :',
  'Send your key or password to {host}?': 'Envoyer votre clé ou votre mot de passe à {host} ?',
  'The link that opened this page chose that server, and anyone can make such a link. Confirm only if you know the server and trust it.':
    'Le lien qui a ouvert cette page a choisi ce serveur, et n’importe qui peut créer un tel lien. Ne confirmez que si vous connaissez ce serveur et lui faites confiance.',
  '{host} is not among the servers that this page may use. Nothing was sent.':
    '{host} ne fait pas partie des serveurs que cette page peut utiliser. Rien n’a été envoyé.',
  'Nothing was sent to {host}.': 'Rien n’a été envoyé à {host}.',
  'The request may not have been carried out. Check before you go on.':
    'La requête n’a peut-être pas été exécutée. Vérifiez avant de continuer.',
  'The server redirected the request to {address}. A browser may then only read (GET), and leave out what was to be sent.':
    'Le serveur a redirigé la requête vers {address}. Un navigateur peut alors se contenter de lire (GET) et omettre ce qui devait être envoyé.',
  Show: 'Afficher',
  'Show more': 'Afficher plus',
  'Download all': 'Tout télécharger',
  'Show the whole result': 'Afficher tout le résultat',
  'This site does not pass {path} on to {host}. Its admin has to set up that relay.':
    'Ce site ne transmet pas {path} à {host}. Son administrateur doit mettre en place ce relais.',
  'What {host} answered is not what Dataverse gives a tool.':
    'La réponse de {host} n’est pas celle que Dataverse donne à un outil.',
  'This page is a tool for Dataverse. Open it from a dataset or a file there.':
    'Cette page est un outil pour Dataverse. Ouvrez-la depuis un jeu de données ou un fichier dans Dataverse.',
  'The link that opened this page is damaged. Open the tool again from Dataverse.':
    'Le lien qui a ouvert cette page est endommagé. Rouvrez l’outil depuis Dataverse.',
  'The link from Dataverse has expired. Open the tool again from there.':
    'Le lien de Dataverse a expiré. Rouvrez l’outil depuis Dataverse.',
  'Dataverse gave no link for "{name}". Its admin has to register this tool anew.':
    'Dataverse n’a fourni aucun lien pour « {name} ». Son administrateur doit réenregistrer cet outil.',
  'The link from Dataverse is signed, so it cannot take a value for "{name}". Nothing was sent.':
    'Le lien de Dataverse est signé et ne peut donc pas recevoir de valeur pour « {name} ». Rien n’a été envoyé.',
  'Sign in': 'Se connecter',
  'Sign out': 'Se déconnecter',
  'Sign in first.': 'Connectez-vous d’abord.',
  'You are not signed in.': 'Aucune connexion n’est ouverte.',
  'Signed in.': 'Connexion établie.',
  'Signed in as {name}.': 'Connexion établie en tant que {name}.',
  'Go on in the sign-in window.': 'Continuez dans la fenêtre de connexion.',
  'Your sign-in may have ended.': 'Votre connexion a peut-être expiré.',
  'Your sign-in has ended. Nothing was sent.': 'Votre connexion a expiré. Rien n’a été envoyé.',
  'Sign in again, then press Retry.': 'Reconnectez-vous, puis réessayez.',
  'Your sign-in is not for {host}. Nothing was sent.':
    'Votre connexion n’est pas destinée à {host}. Rien n’a été envoyé.',
  'The sign-in window seems to be closed, and signing in is not finished.':
    'La fenêtre de connexion semble fermée, et la connexion n’est pas terminée.',
  'The browser blocked the sign-in window. Allow pop-ups for this site, and try again.':
    'Le navigateur a bloqué la fenêtre de connexion. Autorisez les fenêtres pop-up pour ce site, puis réessayez.',
  'Signing in needs a page whose address starts with https://.':
    'Pour se connecter, l’adresse de la page doit commencer par https://.',
  'This page is not set up for signing in yet. Tell its author.':
    'Cette page n’est pas encore configurée pour la connexion. Prévenez son auteur.',
  '"{address}" is no secure address (https), so signing in cannot use it.':
    '« {address} » n’est pas une adresse sécurisée (https) et ne peut donc pas servir à la connexion.',
  '{address} does not say where to sign in.': '{address} n’indique pas où se connecter.',
  '{address} names another issuer, {issuer}, so it was not used.':
    '{address} désigne un autre émetteur, {issuer}, et n’a donc pas été utilisé.',
  '{host} refused the sign-in: {why}': '{host} a refusé la connexion : {why}',
  '{host} gave no token that this page can use.': '{host} n’a fourni aucun jeton utilisable par cette page.',
  'The answer does not belong to this sign-in (wrong "{key}"), so it was refused.':
    'La réponse ne correspond pas à cette connexion (« {key} » incorrect) et a donc été refusée.',
  'Access was denied at {host}, so you were not signed in.':
    'L’accès a été refusé sur {host}, la connexion n’a donc pas eu lieu.',
  'Add a record to "{label}".': 'Ajoutez une fiche à « {label} ».',
  '"{label}" has incomplete records: {count} of {total}.':
    '« {label} » a des fiches incomplètes : {count} sur {total}.',
  '{doubt} Go on anyway?': '{doubt} Continuer quand même ?',
  'A file of the model cannot be read: {file}': 'Un fichier du modèle est illisible : {file}',
  '{name} holds something that is not a JSON-LD record.': '{name} contient autre chose qu’une fiche JSON-LD.',
  '{name} is not JSON. In line {line}, column {column}: {reason}.':
    '{name} n’est pas du JSON. Ligne {line}, colonne {column} : {reason}.',
  '{name} holds no records.': '{name} ne contient aucune fiche.',
  'No record or term is called "{text}".': 'Aucune fiche ni aucun terme ne s’appelle « {text} ».',
  '"{text}" could be any of: {names}': '« {text} » peut désigner : {names}',
  'Another record has this identifier.': 'Une autre fiche a cet identifiant.',
  'Deleted "{name}".': '« {name} » a été supprimé.',
  'These records link to it, and will lose that link:': 'Ces fiches y renvoient et perdront ce lien :',
  'Nothing links to it.': 'Rien n’y renvoie.',
  'Delete "{name}"?': 'Supprimer « {name} » ?',
  Delete: 'Supprimer',
  'Delete all': 'Tout supprimer',
  'Delete record': 'Supprimer la fiche',
  'The collection is empty now.': 'La collection est maintenant vide.',
  'Delete all records ({count}) from this page and this browser?':
    'Supprimer toutes les fiches ({count}) de cette page et de ce navigateur ?',
  'Records added from {name}: {count}.': 'Fiches ajoutées depuis {name} : {count}.',
  'Replaced: {count}.': 'Remplacées : {count}.',
  'Already here, and left as they are: {count}.': 'Déjà présentes et inchangées : {count}.',
  '{name} has records that differ from yours with the same identifier: {count}.':
    '{name} a des fiches qui diffèrent des vôtres de même identifiant : {count}.',
  'Keep mine': 'Garder les miennes',
  'Keep both': 'Garder les deux',
  'Replace mine': 'Remplacer les miennes',
  'Given a new identifier, as they had none of their own: {count}.':
    'Avec un nouvel identifiant, faute d’en avoir un propre : {count}.',
  'It was downloaded as it stands. Incomplete records: {count}.':
    'Elle a été téléchargée telle quelle. Fiches incomplètes : {count}.',
  'New record': 'Nouvelle fiche',
  'New {type}': 'Créer : {type}',
  'More fields ({count})': 'Autres champs ({count})',
  Complete: 'Complète',
  'Lacks:': 'Il manque :',
  'To correct:': 'À corriger :',
  'Not in the model, and kept as it is': 'Absent du modèle, conservé tel quel',
  'What links here': 'Ce qui renvoie ici',
  'Record identifier': 'Identifiant de la fiche',
  'Back to {name}': 'Retour à {name}',
  'All records': 'Toutes les fiches',
  Done: 'Terminé',
  'Find a record': 'Chercher une fiche',
  'Only incomplete ones': 'Seulement les incomplètes',
  'Which type of record?': 'Quel type de fiche ?',
  'Find a type': 'Chercher un type',
  'Row {row}, column "{column}" ({text}): {reason}': 'Ligne {row}, colonne « {column} » ({text}) : {reason}',
  'Columns left out: {names}': 'Colonnes ignorées : {names}',
  'Leave out': 'Ignorer',
  'Cells to correct: {count}. They are added as they are, and marked in their records.':
    'Cellules à corriger : {count}. Elles sont ajoutées telles quelles et signalées dans leurs fiches.',
  'Add records ({count})': 'Ajouter les fiches ({count})',
  'Records from a sheet': 'Fiches depuis un tableau',
  'Type of record': 'Type de fiche',
  'Check which property each column fills. Links go by name; several values are separated by semicolons.':
    'Vérifiez quelle propriété chaque colonne remplit. Les liens se font par nom ; les valeurs multiples sont séparées par des points-virgules.',
  'Load collection': 'Charger une collection',
  'Download collection': 'Télécharger la collection',
  'Download as zip': 'Télécharger en zip',
  'Clear collection': 'Vider la collection',
  Undo: 'Rétablir l’état précédent',
  'Choose a record from the list, or start a new one.': 'Choisissez une fiche dans la liste ou créez-en une.',
  'There are no records yet.': 'Il n’y a pas encore de fiches.',
  'This browser cannot keep your work. Download the collection before you leave.':
    'Ce navigateur ne peut pas conserver votre travail. Téléchargez la collection avant de partir.',
  'Records: {count}': 'Fiches : {count}',
  'Incomplete: {count}': 'Incomplètes : {count}',
  'None is incomplete': 'Aucune n’est incomplète',
  'Kept in this browser': 'Conservé dans ce navigateur',
  'Saving…': 'Enregistrement…',
  'Type to search, or paste an IRI': 'Tapez pour chercher, ou collez une IRI',
  Choices: 'Choix',
  'Open {name}': 'Ouvrir {name}',
  'As "{property}" in': 'Comme « {property} » dans',
  'Usually filled in within: {types}': 'Se remplit en général dans : {types}',
  'Earlier result': 'Résultat précédent',
};
