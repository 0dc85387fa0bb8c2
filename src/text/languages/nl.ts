// The runtime's phrases in Dutch, by their English. A model made the translations.
import type { PhraseKey } from './de';

export const catalogue: Record<PhraseKey, string> = {
  'The sheet has no column "{column}". Its columns are: {headings}.':
    'Het werkblad heeft geen kolom ‘{column}’. De kolommen zijn: {headings}.',
  'The step "{step}" cannot work with "{value}".': 'De stap ‘{step}’ kan niet werken met ‘{value}’.',
  'Make a choice for "{label}".': 'Maak een keuze bij ‘{label}’.',
  'Tick "{label}" to go on.': 'Vink ‘{label}’ aan om verder te gaan.',
  'Choose a file for "{label}".': 'Kies een bestand voor ‘{label}’.',
  'Fill in "{label}".': 'Vul ‘{label}’ in.',
  'Correct what is marked in "{label}".': 'Verbeter wat in ‘{label}’ is gemarkeerd.',
  '"{label}" has to be a number, without marks between the thousands.':
    '‘{label}’ moet een getal zijn, zonder scheiding tussen duizendtallen.',
  '"{label}" has to be a date.': '‘{label}’ moet een datum zijn.',
  '"{label}" has to be an e-mail address.': '‘{label}’ moet een e-mailadres zijn.',
  '"{label}" has to be a full web address, such as https://example.org.':
    '‘{label}’ moet een volledig webadres zijn, zoals https://example.org.',
  '"{label}" is not in the expected form.': '‘{label}’ heeft niet de verwachte vorm.',
  '"{label}" has to be {min} or more.': '‘{label}’ moet minstens {min} zijn.',
  '"{label}" has to be {max} or less.': '‘{label}’ mag hoogstens {max} zijn.',
  '"{name}" has to be a number, but is "{value}".': '‘{name}’ moet een getal zijn, maar is ‘{value}’.',
  '"{name}" has to be true or false, but is "{value}".': '‘{name}’ moet true of false zijn, maar is ‘{value}’.',
  'No answer came from {host}. It may be down, or it may not allow calls from this site (CORS).':
    'Er kwam geen antwoord van {host}. De server is misschien onbereikbaar of staat geen aanroepen vanaf deze site toe (CORS).',
  'The server answered {status}: {message}': 'De server antwoordde met {status}: {message}',
  'The server answered {status}.': 'De server antwoordde met {status}.',
  'The server sent an HTML page where JSON was expected. Its address may be wrong, or it may want you to sign in.':
    'De server stuurde een HTML-pagina in plaats van JSON. Het adres is misschien verkeerd, of u moet inloggen.',
  'The server sent JSON that is broken or cut off.': 'De server stuurde JSON die beschadigd of onvolledig is.',
  '"{address}" is not the address of a server. It should look like https://example.org.':
    '‘{address}’ is geen serveradres. Het moet eruitzien als https://example.org.',
  'The value for "{name}" holds a line break or a character that cannot be sent in a header.':
    'De waarde voor ‘{name}’ bevat een regeleinde of een teken dat niet in een header kan worden verstuurd.',
  '"{name}" needs a value.': '‘{name}’ heeft een waarde nodig.',
  'The next page is said to be at {host}, which is another server. It was not asked.':
    'De volgende pagina zou op {host} staan, een andere server. Die is niet benaderd.',
  'Waiting for {host}': 'Wachten op {host}',
  'Received {size} from {host}': '{size} ontvangen van {host}',
  'The connection to {host} broke before its answer was complete.':
    'De verbinding met {host} werd verbroken voordat het antwoord volledig was.',
  'The request may have been carried out all the same. Check before you repeat it.':
    'Het verzoek is mogelijk toch uitgevoerd. Controleer dat voordat u het herhaalt.',
  '{host} is busy ({status}). Come back in {minutes} minutes, at {time}.':
    '{host} is bezet ({status}). Kom over {minutes} minuten terug, om {time}.',
  '{host} is busy. Waiting {seconds} s to ask again': '{host} is bezet. Nieuwe poging na {seconds} s',
  'Only the first {limit} items were read. There are more.':
    'Alleen de eerste {limit} items zijn gelezen. Er zijn er meer.',
  'It was still not ready after {seconds} seconds.': 'Het was na {seconds} seconden nog niet klaar.',
  'Not ready yet. Waiting to ask again': 'Nog niet klaar. Er wordt zo opnieuw gevraagd',
  'It stopped at item {number} of {count}: {item}': 'Gestopt bij item {number} van {count}: {item}',
  '"{title}" has to be completed first.': '‘{title}’ moet eerst zijn afgerond.',
  '"For each" needs a list, but was given nothing.': '‘Voor elk’ heeft een lijst nodig, maar kreeg niets.',
  '"For each" needs a list, but was given a single value.': '‘Voor elk’ heeft een lijst nodig, maar kreeg één waarde.',
  'Done: {title}': 'Klaar: {title}',
  'Cancelled.': 'Geannuleerd.',
  '"{title}" failed.': '‘{title}’ is mislukt.',
  '{failed} of {count} failed.': '{failed} van {count} mislukt.',
  required: 'verplicht',
  'Loading…': 'Laden…',
  'Choose…': 'Kiezen…',
  'There is nothing to choose yet.': 'Er valt nog niets te kiezen.',
  'Drop files here, or click to choose them': 'Sleep bestanden hierheen of klik om ze te kiezen',
  'Remove {name}': '{name} verwijderen',
  Sent: 'Verstuurd',
  'Not sent': 'Niet verstuurd',
  'Not added, as this takes no folders or files of that kind: {names}':
    'Niet toegevoegd, want mappen en bestanden van dit soort worden niet aangenomen: {names}',
  'Rows in {name}: {count}': 'Rijen in {name}: {count}',
  'File, {size}': 'Bestand, {size}',
  Yes: 'Ja',
  No: 'Nee',
  'Show more ({left} left)': 'Meer tonen (nog {left})',
  Actions: 'Acties',
  'And {left} more.': 'En nog {left}.',
  'Download {name}': '{name} downloaden',
  'Previous page': 'Vorige pagina',
  'Next page': 'Volgende pagina',
  Pages: 'Pagina’s',
  'Download CSV': 'CSV downloaden',
  '{first}–{last}': '{first}–{last}',
  '{first}–{last} of {total}': '{first}–{last} van {total}',
  'The result has nothing at "{path}".': 'Het resultaat bevat niets bij ‘{path}’.',
  'The result is empty.': 'Het resultaat is leeg.',
  'Nothing was found.': 'Er is niets gevonden.',
  Working: 'Bezig',
  Cancel: 'Annuleren',
  Confirm: 'Bevestigen',
  Retry: 'Opnieuw proberen',
  Dismiss: 'Sluiten',
  'Sent {done} of {count}': '{done} van {count} verstuurd',
  '{done} of {count} done': '{done} van {count} klaar',
  pending: 'wacht',
  running: 'bezig',
  done: 'klaar',
  failed: 'mislukt',
  skipped: 'overgeslagen',
  Progress: 'Voortgang',
  Back: 'Terug',
  Continue: 'Verder',
  'Step {number} of {count}': 'Stap {number} van {count}',
  Language: 'Taal',
  Messages: 'Meldingen',
  'The file is empty.': 'Het bestand is leeg.',
  'The sheet has {count} rows. At most {limit} can be read.':
    'Het werkblad heeft {count} rijen. Er kunnen er hoogstens {limit} worden gelezen.',
  'The sheet has more than {limit} cells. Remove the columns that are not needed.':
    'Het werkblad heeft meer dan {limit} cellen. Verwijder de kolommen die niet nodig zijn.',
  '"{text}" could be a title, or the heading of the only column. Put an empty line under a title, or quotes around cells that hold "{separator}".':
    '‘{text}’ kan een titel zijn of de kop van de enige kolom. Zet een lege regel onder een titel, of aanhalingstekens om cellen met ‘{separator}’.',
  'A quote (") in row {row} is not closed at the end of its cell.':
    'Een aanhalingsteken (") in rij {row} wordt niet aan het einde van de cel gesloten.',
  'Row {row} has more cells than the header. Put quotes around a cell that holds "{separator}".':
    'Rij {row} heeft meer cellen dan de koprij. Zet aanhalingstekens om een cel met ‘{separator}’.',
  'This kind of file ({kind}) cannot be read. Save the sheet as XLSX or CSV.':
    'Dit soort bestand ({kind}) kan niet worden gelezen. Sla het werkblad op als XLSX of CSV.',
  'The file is not a sheet, or not in a usual encoding. Save it as XLSX or as CSV UTF-8.':
    'Het bestand is geen werkblad of heeft geen gangbare codering. Sla het op als XLSX of als CSV UTF-8.',
  'The encoding of the file is not clear: part of it reads "{text}". Save it as XLSX or as CSV UTF-8.':
    'De codering van het bestand is onduidelijk: er staat ‘{text}’. Sla het op als XLSX of als CSV UTF-8.',
  'The workbook is protected by a password. Save a copy without one.':
    'De werkmap is beveiligd met een wachtwoord. Sla een kopie zonder wachtwoord op.',
  'The file has {size} MB. At most {limit} MB can be read.':
    'Het bestand is {size} MB groot. Er kan hoogstens {limit} MB worden gelezen.',
  'Unpacked, the workbook has {size} MB. At most {limit} MB can be read.':
    'Uitgepakt is de werkmap {size} MB groot. Er kan hoogstens {limit} MB worden gelezen.',
  'The formula in cell {cell} has no result. Open the workbook in a spreadsheet program, and save it again.':
    'De formule in cel {cell} heeft geen resultaat. Open de werkmap in een spreadsheetprogramma en sla deze opnieuw op.',
  'The workbook has no visible sheet with anything in it.': 'De werkmap heeft geen zichtbaar werkblad met inhoud.',
  'The workbook is damaged or incomplete. Save it again.':
    'De werkmap is beschadigd of onvolledig. Sla deze opnieuw op.',
  'The row under the header ("{text}") seems to hold units. Remove it from the sheet.':
    'De rij onder de koprij (‘{text}’) lijkt eenheden te bevatten. Verwijder deze uit het werkblad.',
  'The last row ("{text}") seems to hold totals. Remove it from the sheet.':
    'De laatste rij (‘{text}’) lijkt totalen te bevatten. Verwijder deze uit het werkblad.',
  'This request needs a body, and there is nothing to send.':
    'Dit verzoek heeft inhoud nodig, en er is niets om te versturen.',
  'The server takes {type}, and these values cannot be written as that. Give the body as text or as a file.':
    'De server verwacht {type}, en deze waarden kunnen niet zo worden geschreven. Geef de inhoud als tekst of als bestand.',
  "Line {line} of the server's reply is broken or cut off.":
    'Regel {line} van het antwoord van de server is beschadigd of afgebroken.',
  'The server sent a page where a table was expected. Its address may be wrong, or it may want you to sign in.':
    'De server stuurde een pagina in plaats van een tabel. Misschien klopt het adres niet, of moet u zich aanmelden.',
  'The server took the request, but reports errors:': 'De server heeft het verzoek aangenomen, maar meldt fouten:',
  'Send your key or password to {host}?': 'Uw sleutel of wachtwoord naar {host} sturen?',
  'The link that opened this page chose that server, and anyone can make such a link. Confirm only if you know the server and trust it.':
    'De link waarmee deze pagina is geopend, heeft die server gekozen, en iedereen kan zo’n link maken. Bevestig alleen als u de server kent en vertrouwt.',
  '{host} is not among the servers that this page may use. Nothing was sent.':
    '{host} hoort niet bij de servers die deze pagina mag gebruiken. Er is niets verstuurd.',
  'Nothing was sent to {host}.': 'Er is niets naar {host} verstuurd.',
  'The request may not have been carried out. Check before you go on.':
    'Het verzoek is mogelijk niet uitgevoerd. Controleer dat voordat u verdergaat.',
  'The server redirected the request to {address}. A browser may then only read (GET), and leave out what was to be sent.':
    'De server heeft het verzoek doorgestuurd naar {address}. Een browser leest dan mogelijk alleen (GET) en laat weg wat verstuurd moest worden.',
  Show: 'Tonen',
  'Show more': 'Meer tonen',
  'Download all': 'Alles downloaden',
  'Show the whole result': 'Het hele resultaat tonen',
  'This site does not pass {path} on to {host}. Its admin has to set up that relay.':
    'Deze site stuurt {path} niet door naar {host}. De beheerder moet dat doorsturen instellen.',
  'What {host} answered is not what Dataverse gives a tool.':
    'Het antwoord van {host} is niet wat Dataverse aan een tool geeft.',
  'This page is a tool for Dataverse. Open it from a dataset or a file there.':
    'Deze pagina is een tool voor Dataverse. Open haar daar vanuit een dataset of een bestand.',
  'The link that opened this page is damaged. Open the tool again from Dataverse.':
    'De link die deze pagina opende is beschadigd. Open de tool opnieuw vanuit Dataverse.',
  'The link from Dataverse has expired. Open the tool again from there.':
    'De link van Dataverse is verlopen. Open de tool daar opnieuw.',
  'Dataverse gave no link for "{name}". Its admin has to register this tool anew.':
    'Dataverse gaf geen link voor ‘{name}’. De beheerder moet deze tool opnieuw registreren.',
  'The link from Dataverse is signed, so it cannot take a value for "{name}". Nothing was sent.':
    'De link van Dataverse is ondertekend en kan dus geen waarde voor ‘{name}’ bevatten. Er is niets verzonden.',
  'Sign in': 'Inloggen',
  'Sign out': 'Uitloggen',
  'Sign in first.': 'Log eerst in.',
  'You are not signed in.': 'U bent niet ingelogd.',
  'Signed in.': 'Ingelogd.',
  'Signed in as {name}.': 'Ingelogd als {name}.',
  'Go on in the sign-in window.': 'Ga verder in het inlogvenster.',
  'Your sign-in may have ended.': 'Uw sessie is mogelijk verlopen.',
  'Your sign-in has ended. Nothing was sent.': 'Uw sessie is verlopen. Er is niets verzonden.',
  'Sign in again, then press Retry.': 'Log opnieuw in en probeer het daarna nog eens.',
  'Your sign-in is not for {host}. Nothing was sent.': 'Uw sessie is niet bedoeld voor {host}. Er is niets verzonden.',
  'The sign-in window seems to be closed, and signing in is not finished.':
    'Het inlogvenster lijkt gesloten, en het inloggen is niet afgerond.',
  'The browser blocked the sign-in window. Allow pop-ups for this site, and try again.':
    'De browser heeft het inlogvenster geblokkeerd. Sta pop-ups toe voor deze site en probeer het opnieuw.',
  'Signing in needs a page whose address starts with https://.':
    'Om in te loggen moet het adres van de pagina met https:// beginnen.',
  'This page is not set up for signing in yet. Tell its author.':
    'Deze pagina is nog niet ingesteld voor inloggen. Meld het aan de maker.',
  '"{address}" is no secure address (https), so signing in cannot use it.':
    '‘{address}’ is geen veilig adres (https) en kan dus niet voor inloggen worden gebruikt.',
  '{address} does not say where to sign in.': '{address} geeft niet aan waar u kunt inloggen.',
  '{address} names another issuer, {issuer}, so it was not used.':
    '{address} noemt een andere uitgever, {issuer}, en is daarom niet gebruikt.',
  '{host} refused the sign-in: {why}': '{host} heeft het inloggen geweigerd: {why}',
  '{host} gave no token that this page can use.': '{host} heeft geen token gegeven dat deze pagina kan gebruiken.',
  'The answer does not belong to this sign-in (wrong "{key}"), so it was refused.':
    'Het antwoord hoort niet bij deze inlogpoging (‘{key}’ klopt niet) en is daarom geweigerd.',
  'Access was denied at {host}, so you were not signed in.':
    'De toegang is bij {host} geweigerd, dus u bent niet ingelogd.',
  'Add a record to "{label}".': 'Voeg een record toe aan ‘{label}’.',
  '"{label}" has incomplete records: {count} of {total}.': '‘{label}’ heeft onvolledige records: {count} van {total}.',
  '{doubt} Go on anyway?': '{doubt} Toch doorgaan?',
  'A file of the model cannot be read: {file}': 'Een bestand van het model is niet te lezen: {file}',
  '{name} holds something that is not a JSON-LD record.': '{name} bevat iets dat geen JSON-LD-record is.',
  '{name} is not JSON. In line {line}, column {column}: {reason}.':
    '{name} is geen JSON. In regel {line}, kolom {column}: {reason}.',
  '{name} holds no records.': '{name} bevat geen records.',
  'No record or term is called "{text}".': 'Geen record of term heet ‘{text}’.',
  '"{text}" could be any of: {names}': '‘{text}’ kan zijn: {names}',
  'Another record has this identifier.': 'Een ander record heeft deze identificatie.',
  'Deleted "{name}".': '‘{name}’ is verwijderd.',
  'These records link to it, and will lose that link:': 'Deze records verwijzen ernaar en verliezen die verwijzing:',
  'Nothing links to it.': 'Niets verwijst ernaar.',
  'Delete "{name}"?': '‘{name}’ verwijderen?',
  Delete: 'Verwijderen',
  'Delete all': 'Alles verwijderen',
  'Delete record': 'Record verwijderen',
  'The collection is empty now.': 'De collectie is nu leeg.',
  'Delete all records ({count}) from this page and this browser?':
    'Alle records ({count}) van deze pagina en uit deze browser verwijderen?',
  'Records added from {name}: {count}.': 'Records toegevoegd uit {name}: {count}.',
  'Replaced: {count}.': 'Vervangen: {count}.',
  'Already here, and left as they are: {count}.': 'Al aanwezig en ongewijzigd: {count}.',
  '{name} has records that differ from yours with the same identifier: {count}.':
    '{name} heeft records die afwijken van de uwe met dezelfde identificatie: {count}.',
  'Keep mine': 'Mijne houden',
  'Keep both': 'Beide houden',
  'Replace mine': 'Mijne vervangen',
  'Given a new identifier, as they had none of their own: {count}.':
    'Met een nieuwe identificatie, omdat ze geen eigen hadden: {count}.',
  'It was downloaded as it stands. Incomplete records: {count}.':
    'De huidige stand is gedownload. Onvolledige records: {count}.',
  'New record': 'Nieuw record',
  'New {type}': 'Nieuw: {type}',
  'More fields ({count})': 'Meer velden ({count})',
  Complete: 'Volledig',
  'Lacks:': 'Ontbreekt:',
  'To correct:': 'Te corrigeren:',
  'Not in the model, and kept as it is': 'Niet in het model, blijft ongewijzigd',
  'What links here': 'Wat hiernaar verwijst',
  'Record identifier': 'Identificatie van het record',
  'Back to {name}': 'Terug naar {name}',
  'All records': 'Alle records',
  Done: 'Klaar',
  'Find a record': 'Record zoeken',
  'Only incomplete ones': 'Alleen onvolledige',
  'Which type of record?': 'Welk type record?',
  'Find a type': 'Type zoeken',
  'Row {row}, column "{column}" ({text}): {reason}': 'Rij {row}, kolom ‘{column}’ ({text}): {reason}',
  'Columns left out: {names}': 'Weggelaten kolommen: {names}',
  'Leave out': 'Weglaten',
  'Cells to correct: {count}. They are added as they are, and marked in their records.':
    'Te corrigeren cellen: {count}. Ze worden ongewijzigd overgenomen en in hun records gemarkeerd.',
  'Add records ({count})': 'Records toevoegen ({count})',
  'Records from a sheet': 'Records uit een tabel',
  'Type of record': 'Type record',
  'Check which property each column fills. Links go by name; several values are separated by semicolons.':
    'Controleer welke eigenschap elke kolom vult. Verwijzingen gaan op naam; meerdere waarden scheidt u met puntkomma’s.',
  'Load collection': 'Collectie laden',
  'Download collection': 'Collectie downloaden',
  'Download as zip': 'Downloaden als zip',
  'Clear collection': 'Collectie leegmaken',
  Undo: 'Ongedaan maken',
  'Choose a record from the list, or start a new one.': 'Kies een record uit de lijst of begin een nieuw.',
  'There are no records yet.': 'Er zijn nog geen records.',
  'This browser cannot keep your work. Download the collection before you leave.':
    'Deze browser kan uw werk niet bewaren. Download de collectie voordat u weggaat.',
  'Records: {count}': 'Records: {count}',
  'Incomplete: {count}': 'Onvolledig: {count}',
  'None is incomplete': 'Geen is onvolledig',
  'Kept in this browser': 'Bewaard in deze browser',
  'Saving…': 'Opslaan…',
  'Type to search, or paste an IRI': 'Typ om te zoeken of plak een IRI',
  Choices: 'Keuzes',
  'Open {name}': '{name} openen',
  'As "{property}" in': 'Als ‘{property}’ in',
  'Usually filled in within: {types}': 'Wordt meestal ingevuld in: {types}',
  'Earlier result': 'Eerder resultaat',
};
