// The runtime's phrases in German, by their English. A model made the translations.
export const catalogue = {
  'The sheet has no column "{column}". Its columns are: {headings}.':
    'Die Tabelle hat keine Spalte „{column}“. Ihre Spalten sind: {headings}.',
  'The step "{step}" cannot work with "{value}".': 'Der Schritt „{step}“ kann mit „{value}“ nicht arbeiten.',
  'Make a choice for "{label}".': 'Treffen Sie eine Auswahl bei „{label}“.',
  'Tick "{label}" to go on.': 'Kreuzen Sie „{label}“ an, um fortzufahren.',
  'Choose a file for "{label}".': 'Wählen Sie eine Datei für „{label}“.',
  'Fill in "{label}".': 'Füllen Sie „{label}“ aus.',
  'Correct what is marked in "{label}".': 'Korrigieren Sie, was in „{label}“ markiert ist.',
  '"{label}" has to be a number, without marks between the thousands.':
    '„{label}“ muss eine Zahl ohne Tausendertrennzeichen sein.',
  '"{label}" has to be a date.': '„{label}“ muss ein Datum sein.',
  '"{label}" has to be an e-mail address.': '„{label}“ muss eine E-Mail-Adresse sein.',
  '"{label}" has to be a full web address, such as https://example.org.':
    '„{label}“ muss eine vollständige Webadresse sein, etwa https://example.org.',
  '"{label}" is not in the expected form.': '„{label}“ hat nicht die erwartete Form.',
  '"{label}" has to be {min} or more.': '„{label}“ muss mindestens {min} sein.',
  '"{label}" has to be {max} or less.': '„{label}“ darf höchstens {max} sein.',
  '"{name}" has to be a number, but is "{value}".': '„{name}“ muss eine Zahl sein, ist aber „{value}“.',
  '"{name}" has to be true or false, but is "{value}".': '„{name}“ muss true oder false sein, ist aber „{value}“.',
  'No answer came from {host}. It may be down, or it may not allow calls from this site (CORS).':
    'Von {host} kam keine Antwort. Der Server ist vielleicht ausgefallen oder erlaubt keine Aufrufe von dieser Website (CORS).',
  'The server answered {status}: {message}': 'Der Server antwortete mit {status}: {message}',
  'The server answered {status}.': 'Der Server antwortete mit {status}.',
  'The server sent an HTML page where JSON was expected. Its address may be wrong, or it may want you to sign in.':
    'Der Server hat eine HTML-Seite statt JSON geschickt. Seine Adresse ist vielleicht falsch, oder er verlangt eine Anmeldung.',
  'The server sent JSON that is broken or cut off.': 'Der Server hat fehlerhaftes oder unvollständiges JSON geschickt.',
  '"{address}" is not the address of a server. It should look like https://example.org.':
    '„{address}“ ist keine Serveradresse. Sie sollte aussehen wie https://example.org.',
  'The value for "{name}" holds a line break or a character that cannot be sent in a header.':
    'Der Wert für „{name}“ enthält einen Zeilenumbruch oder ein Zeichen, das in einem Header nicht gesendet werden kann.',
  '"{name}" needs a value.': '„{name}“ braucht einen Wert.',
  'The next page is said to be at {host}, which is another server. It was not asked.':
    'Die nächste Seite soll bei {host} liegen, einem anderen Server. Er wurde nicht angefragt.',
  'Waiting for {host}': 'Warten auf {host}',
  'Received {size} from {host}': '{size} von {host} empfangen',
  'The connection to {host} broke before its answer was complete.':
    'Die Verbindung zu {host} brach ab, bevor die Antwort vollständig war.',
  'The request may have been carried out all the same. Check before you repeat it.':
    'Die Anfrage wurde möglicherweise trotzdem ausgeführt. Prüfen Sie das, bevor Sie sie wiederholen.',
  '{host} is busy ({status}). Come back in {minutes} minutes, at {time}.':
    '{host} ist ausgelastet ({status}). Versuchen Sie es in {minutes} Minuten wieder, um {time}.',
  '{host} is busy. Waiting {seconds} s to ask again': '{host} ist ausgelastet. Neuer Versuch nach {seconds} s',
  'Only the first {limit} items were read. There are more.':
    'Nur die ersten {limit} Einträge wurden gelesen. Es gibt weitere.',
  'It was still not ready after {seconds} seconds.': 'Es war nach {seconds} Sekunden noch nicht fertig.',
  'Not ready yet. Waiting to ask again': 'Noch nicht fertig. Gleich wird erneut gefragt',
  'It stopped at item {number} of {count}: {item}': 'Angehalten bei Eintrag {number} von {count}: {item}',
  '"{title}" has to be completed first.': '„{title}“ muss zuerst abgeschlossen sein.',
  '"For each" needs a list, but was given nothing.': '„Für jeden“ braucht eine Liste, hat aber nichts erhalten.',
  '"For each" needs a list, but was given a single value.':
    '„Für jeden“ braucht eine Liste, hat aber einen einzelnen Wert erhalten.',
  'Done: {title}': 'Erledigt: {title}',
  'Cancelled.': 'Abgebrochen.',
  '"{title}" failed.': '„{title}“ ist fehlgeschlagen.',
  '{failed} of {count} failed.': '{failed} von {count} fehlgeschlagen.',
  required: 'erforderlich',
  'Loading…': 'Wird geladen …',
  'Choose…': 'Auswählen …',
  'There is nothing to choose yet.': 'Es gibt noch nichts auszuwählen.',
  'Drop files here, or click to choose them': 'Dateien hier ablegen oder zum Auswählen klicken',
  'Remove {name}': '{name} entfernen',
  Sent: 'Gesendet',
  'Not sent': 'Nicht gesendet',
  'Not added, as this takes no folders or files of that kind: {names}':
    'Nicht hinzugefügt, da Ordner und Dateien dieser Art nicht angenommen werden: {names}',
  'Rows in {name}: {count}': 'Zeilen in {name}: {count}',
  'File, {size}': 'Datei, {size}',
  Yes: 'Ja',
  No: 'Nein',
  'Show more ({left} left)': 'Mehr anzeigen (noch {left})',
  Actions: 'Aktionen',
  'And {left} more.': 'Und {left} weitere.',
  'Download {name}': '{name} herunterladen',
  'Previous page': 'Vorherige Seite',
  'Next page': 'Nächste Seite',
  Pages: 'Seiten',
  'Download CSV': 'CSV herunterladen',
  '{first}–{last}': '{first}–{last}',
  '{first}–{last} of {total}': '{first}–{last} von {total}',
  'The result has nothing at "{path}".': 'Das Ergebnis enthält nichts unter „{path}“.',
  'The result is empty.': 'Das Ergebnis ist leer.',
  'Nothing was found.': 'Es wurde nichts gefunden.',
  Working: 'In Arbeit',
  Cancel: 'Abbrechen',
  Confirm: 'Bestätigen',
  Retry: 'Erneut versuchen',
  Dismiss: 'Schließen',
  'Sent {done} of {count}': '{done} von {count} gesendet',
  '{done} of {count} done': '{done} von {count} erledigt',
  pending: 'ausstehend',
  running: 'läuft',
  done: 'erledigt',
  failed: 'fehlgeschlagen',
  skipped: 'übersprungen',
  Progress: 'Fortschritt',
  Back: 'Zurück',
  Continue: 'Weiter',
  'Step {number} of {count}': 'Schritt {number} von {count}',
  Language: 'Sprache',
  Messages: 'Meldungen',
  'The file is empty.': 'Die Datei ist leer.',
  'The sheet has {count} rows. At most {limit} can be read.':
    'Die Tabelle hat {count} Zeilen. Höchstens {limit} können gelesen werden.',
  'The sheet has more than {limit} cells. Remove the columns that are not needed.':
    'Die Tabelle hat mehr als {limit} Zellen. Entfernen Sie die Spalten, die nicht gebraucht werden.',
  '"{text}" could be a title, or the heading of the only column. Put an empty line under a title, or quotes around cells that hold "{separator}".':
    '„{text}“ kann ein Titel sein oder die Überschrift der einzigen Spalte. Setzen Sie eine Leerzeile unter einen Titel oder Anführungszeichen um Zellen, die „{separator}“ enthalten.',
  'A quote (") in row {row} is not closed at the end of its cell.':
    'Ein Anführungszeichen (") in Zeile {row} wird nicht am Ende seiner Zelle geschlossen.',
  'Row {row} has more cells than the header. Put quotes around a cell that holds "{separator}".':
    'Zeile {row} hat mehr Zellen als die Kopfzeile. Setzen Sie Anführungszeichen um eine Zelle, die „{separator}“ enthält.',
  'This kind of file ({kind}) cannot be read. Save the sheet as XLSX or CSV.':
    'Diese Art von Datei ({kind}) kann nicht gelesen werden. Speichern Sie die Tabelle als XLSX oder CSV.',
  'The file is not a sheet, or not in a usual encoding. Save it as XLSX or as CSV UTF-8.':
    'Die Datei ist keine Tabelle oder hat keine übliche Kodierung. Speichern Sie sie als XLSX oder als CSV UTF-8.',
  'The encoding of the file is not clear: part of it reads "{text}". Save it as XLSX or as CSV UTF-8.':
    'Die Kodierung der Datei ist unklar: An einer Stelle steht „{text}“. Speichern Sie sie als XLSX oder als CSV UTF-8.',
  'The workbook is protected by a password. Save a copy without one.':
    'Die Arbeitsmappe ist mit einem Passwort geschützt. Speichern Sie eine Kopie ohne Passwort.',
  'The file has {size} MB. At most {limit} MB can be read.':
    'Die Datei ist {size} MB groß. Höchstens {limit} MB können gelesen werden.',
  'Unpacked, the workbook has {size} MB. At most {limit} MB can be read.':
    'Entpackt ist die Arbeitsmappe {size} MB groß. Höchstens {limit} MB können gelesen werden.',
  'The formula in cell {cell} has no result. Open the workbook in a spreadsheet program, and save it again.':
    'Die Formel in Zelle {cell} hat kein Ergebnis. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie sie erneut.',
  'The workbook has no visible sheet with anything in it.': 'Die Arbeitsmappe hat kein sichtbares Blatt mit Inhalt.',
  'The workbook is damaged or incomplete. Save it again.':
    'Die Arbeitsmappe ist beschädigt oder unvollständig. Speichern Sie sie erneut.',
  'The row under the header ("{text}") seems to hold units. Remove it from the sheet.':
    'Die Zeile unter der Kopfzeile („{text}“) enthält offenbar Einheiten. Entfernen Sie sie aus der Tabelle.',
  'The last row ("{text}") seems to hold totals. Remove it from the sheet.':
    'Die letzte Zeile („{text}“) enthält offenbar Summen. Entfernen Sie sie aus der Tabelle.',
  'This request needs a body, and there is nothing to send.':
    'Diese Anfrage braucht einen Inhalt, und es gibt nichts zu senden.',
  'The server takes {type}, and these values cannot be written as that. Give the body as text or as a file.':
    'Der Server erwartet {type}, und diese Werte lassen sich nicht so schreiben. Geben Sie den Inhalt als Text oder als Datei an.',
  "Line {line} of the server's reply is broken or cut off.":
    'Zeile {line} der Antwort des Servers ist fehlerhaft oder abgeschnitten.',
  'The server sent a page where a table was expected. Its address may be wrong, or it may want you to sign in.':
    'Der Server hat statt einer Tabelle eine Seite gesendet. Vielleicht ist seine Adresse falsch, oder Sie müssen sich anmelden.',
  'The server took the request, but reports errors:': 'Der Server hat die Anfrage angenommen, meldet aber Fehler:',
  'Send your key or password to {host}?': 'Ihren Schlüssel oder Ihr Passwort an {host} senden?',
  'The link that opened this page chose that server, and anyone can make such a link. Confirm only if you know the server and trust it.':
    'Der Link, mit dem diese Seite geöffnet wurde, hat diesen Server gewählt, und jeder kann einen solchen Link erstellen. Bestätigen Sie nur, wenn Sie den Server kennen und ihm vertrauen.',
  '{host} is not among the servers that this page may use. Nothing was sent.':
    '{host} gehört nicht zu den Servern, die diese Seite verwenden darf. Es wurde nichts gesendet.',
  'Nothing was sent to {host}.': 'An {host} wurde nichts gesendet.',
  'The request may not have been carried out. Check before you go on.':
    'Die Anfrage wurde möglicherweise nicht ausgeführt. Prüfen Sie das, bevor Sie fortfahren.',
  'The server redirected the request to {address}. A browser may then only read (GET), and leave out what was to be sent.':
    'Der Server hat die Anfrage an {address} umgeleitet. Ein Browser liest dann unter Umständen nur (GET) und lässt weg, was gesendet werden sollte.',
  Show: 'Anzeigen',
  'Show more': 'Mehr anzeigen',
  'Download all': 'Alles herunterladen',
  'Show the whole result': 'Das ganze Ergebnis anzeigen',
  'This site does not pass {path} on to {host}. Its admin has to set up that relay.':
    'Diese Website leitet {path} nicht an {host} weiter. Ihre Administration muss diese Weiterleitung einrichten.',
  'What {host} answered is not what Dataverse gives a tool.':
    'Die Antwort von {host} ist nicht das, was Dataverse einem Werkzeug gibt.',
  'This page is a tool for Dataverse. Open it from a dataset or a file there.':
    'Diese Seite ist ein Werkzeug für Dataverse. Öffnen Sie sie dort von einem Datensatz oder einer Datei aus.',
  'The link that opened this page is damaged. Open the tool again from Dataverse.':
    'Der Link, der diese Seite geöffnet hat, ist beschädigt. Öffnen Sie das Werkzeug erneut aus Dataverse.',
  'The link from Dataverse has expired. Open the tool again from there.':
    'Der Link von Dataverse ist abgelaufen. Öffnen Sie das Werkzeug dort erneut.',
  'Dataverse gave no link for "{name}". Its admin has to register this tool anew.':
    'Dataverse hat keinen Link für „{name}“ gegeben. Die Administration muss dieses Werkzeug neu registrieren.',
  'The link from Dataverse is signed, so it cannot take a value for "{name}". Nothing was sent.':
    'Der Link von Dataverse ist signiert und kann daher keinen Wert für „{name}“ aufnehmen. Es wurde nichts gesendet.',
  'Sign in': 'Anmelden',
  'Sign out': 'Abmelden',
  'Sign in first.': 'Melden Sie sich zuerst an.',
  'You are not signed in.': 'Sie sind nicht angemeldet.',
  'Signed in.': 'Angemeldet.',
  'Signed in as {name}.': 'Angemeldet als {name}.',
  'Go on in the sign-in window.': 'Fahren Sie im Anmeldefenster fort.',
  'Your sign-in may have ended.': 'Ihre Anmeldung ist möglicherweise abgelaufen.',
  'Your sign-in has ended. Nothing was sent.': 'Ihre Anmeldung ist abgelaufen. Es wurde nichts gesendet.',
  'Sign in again, then press Retry.': 'Melden Sie sich erneut an, und versuchen Sie es dann noch einmal.',
  'Your sign-in is not for {host}. Nothing was sent.':
    'Ihre Anmeldung gilt nicht für {host}. Es wurde nichts gesendet.',
  'The sign-in window seems to be closed, and signing in is not finished.':
    'Das Anmeldefenster scheint geschlossen zu sein, und die Anmeldung ist nicht abgeschlossen.',
  'The browser blocked the sign-in window. Allow pop-ups for this site, and try again.':
    'Der Browser hat das Anmeldefenster blockiert. Erlauben Sie Pop-ups für diese Website, und versuchen Sie es erneut.',
  'Signing in needs a page whose address starts with https://.':
    'Zum Anmelden muss die Adresse der Seite mit https:// beginnen.',
  'This page is not set up for signing in yet. Tell its author.':
    'Diese Seite ist noch nicht für die Anmeldung eingerichtet. Sagen Sie den Verantwortlichen Bescheid.',
  '"{address}" is no secure address (https), so signing in cannot use it.':
    '„{address}“ ist keine sichere Adresse (https) und kann daher nicht zum Anmelden verwendet werden.',
  '{address} does not say where to sign in.': '{address} gibt nicht an, wo man sich anmeldet.',
  '{address} names another issuer, {issuer}, so it was not used.':
    '{address} nennt einen anderen Aussteller, {issuer}, und wurde daher nicht verwendet.',
  '{host} refused the sign-in: {why}': '{host} hat die Anmeldung abgelehnt: {why}',
  '{host} gave no token that this page can use.': '{host} hat kein Token geliefert, das diese Seite verwenden kann.',
  'The answer does not belong to this sign-in (wrong "{key}"), so it was refused.':
    'Die Antwort gehört nicht zu dieser Anmeldung („{key}“ ist falsch) und wurde daher abgelehnt.',
  'Access was denied at {host}, so you were not signed in.':
    'Der Zugriff wurde bei {host} verweigert, daher wurden Sie nicht angemeldet.',
  'Add a record to "{label}".': 'Fügen Sie „{label}“ einen Eintrag hinzu.',
  '"{label}" has incomplete records: {count} of {total}.':
    '„{label}“ hat unvollständige Einträge: {count} von {total}.',
  '{doubt} Go on anyway?': '{doubt} Trotzdem fortfahren?',
  'A file of the model cannot be read: {file}': 'Eine Datei des Modells lässt sich nicht lesen: {file}',
  '{name} holds something that is not a JSON-LD record.': '{name} enthält etwas, das kein JSON-LD-Eintrag ist.',
  '{name} is not JSON. In line {line}, column {column}: {reason}.':
    '{name} ist kein JSON. In Zeile {line}, Spalte {column}: {reason}.',
  '{name} holds no records.': '{name} enthält keine Einträge.',
  'No record or term is called "{text}".': 'Kein Eintrag und kein Begriff heißt „{text}“.',
  '"{text}" could be any of: {names}': '„{text}“ ist mehrdeutig: {names}',
  'Another record has this identifier.': 'Ein anderer Eintrag hat diese Kennung.',
  'Deleted "{name}".': '„{name}“ wurde gelöscht.',
  'These records link to it, and will lose that link:': 'Diese Einträge verweisen darauf und verlieren den Verweis:',
  'Nothing links to it.': 'Nichts verweist darauf.',
  'Delete "{name}"?': '„{name}“ löschen?',
  Delete: 'Löschen',
  'Delete all': 'Alle löschen',
  'Delete record': 'Eintrag löschen',
  'The collection is empty now.': 'Die Sammlung ist jetzt leer.',
  'Delete all records ({count}) from this page and this browser?':
    'Alle Einträge ({count}) von dieser Seite und aus diesem Browser löschen?',
  'Records added from {name}: {count}.': 'Aus {name} hinzugefügte Einträge: {count}.',
  'Replaced: {count}.': 'Ersetzt: {count}.',
  'Already here, and left as they are: {count}.': 'Schon vorhanden und unverändert: {count}.',
  '{name} has records that differ from yours with the same identifier: {count}.':
    '{name} hat Einträge, die von Ihren mit derselben Kennung abweichen: {count}.',
  'Keep mine': 'Meine behalten',
  'Keep both': 'Beide behalten',
  'Replace mine': 'Meine ersetzen',
  'Given a new identifier, as they had none of their own: {count}.':
    'Mit neuer Kennung, da sie keine eigene hatten: {count}.',
  'It was downloaded as it stands. Incomplete records: {count}.':
    'Der jetzige Stand wurde heruntergeladen. Unvollständige Einträge: {count}.',
  'New record': 'Neuer Eintrag',
  'New {type}': 'Neu: {type}',
  'More fields ({count})': 'Weitere Felder ({count})',
  Complete: 'Vollständig',
  'Lacks:': 'Es fehlt:',
  'To correct:': 'Zu korrigieren:',
  'Not in the model, and kept as it is': 'Nicht im Modell, bleibt unverändert',
  'What links here': 'Was hierher verweist',
  'Record identifier': 'Kennung des Eintrags',
  'Back to {name}': 'Zurück zu {name}',
  'All records': 'Alle Einträge',
  Done: 'Fertig',
  'Find a record': 'Eintrag suchen',
  'Only incomplete ones': 'Nur unvollständige',
  'Which type of record?': 'Welcher Typ von Eintrag?',
  'Find a type': 'Typ suchen',
  'Row {row}, column "{column}" ({text}): {reason}': 'Zeile {row}, Spalte „{column}“ ({text}): {reason}',
  'Columns left out: {names}': 'Ausgelassene Spalten: {names}',
  'Leave out': 'Auslassen',
  'Cells to correct: {count}. They are added as they are, and marked in their records.':
    'Zu korrigierende Zellen: {count}. Sie werden unverändert übernommen und in ihren Einträgen markiert.',
  'Add records ({count})': 'Einträge hinzufügen ({count})',
  'Records from a sheet': 'Einträge aus einer Tabelle',
  'Type of record': 'Typ der Einträge',
  'Check which property each column fills. Links go by name; several values are separated by semicolons.':
    'Prüfen Sie, welche Eigenschaft jede Spalte füllt. Verweise gehen nach Namen; mehrere Werte trennt ein Semikolon.',
  'Load collection': 'Sammlung laden',
  'Download collection': 'Sammlung herunterladen',
  'Download as zip': 'Als ZIP herunterladen',
  'Clear collection': 'Sammlung leeren',
  Undo: 'Rückgängig',
  'Choose a record from the list, or start a new one.':
    'Wählen Sie einen Eintrag aus der Liste oder beginnen Sie einen neuen.',
  'There are no records yet.': 'Es gibt noch keine Einträge.',
  'This browser cannot keep your work. Download the collection before you leave.':
    'Dieser Browser kann Ihre Arbeit nicht speichern. Laden Sie die Sammlung herunter, bevor Sie gehen.',
  'Records: {count}': 'Einträge: {count}',
  'Incomplete: {count}': 'Unvollständig: {count}',
  'None is incomplete': 'Keiner ist unvollständig',
  'Kept in this browser': 'In diesem Browser gespeichert',
  'Saving…': 'Wird gespeichert…',
  'Type to search, or paste an IRI': 'Tippen, um zu suchen, oder eine IRI einfügen',
  Choices: 'Auswahl',
  'Open {name}': '{name} öffnen',
  'As "{property}" in': 'Als „{property}“ in',
  'Usually filled in within: {types}': 'Wird meist ausgefüllt in: {types}',
  'Earlier result': 'Früheres Ergebnis',
};

export type PhraseKey = keyof typeof catalogue;
