// The runtime's phrases in Spanish, by their English. A model made the translations.
import type { PhraseKey } from './de';

export const catalogue: Record<PhraseKey, string> = {
  'The sheet has no column "{column}". Its columns are: {headings}.':
    'La hoja no tiene la columna «{column}». Sus columnas son: {headings}.',
  'The step "{step}" cannot work with "{value}".': 'El paso «{step}» no puede trabajar con «{value}».',
  'Make a choice for "{label}".': 'Elija una opción en «{label}».',
  'Tick "{label}" to go on.': 'Marque «{label}» para continuar.',
  'Choose a file for "{label}".': 'Elija un archivo para «{label}».',
  'Fill in "{label}".': 'Rellene «{label}».',
  'Correct what is marked in "{label}".': 'Corrija lo que está marcado en «{label}».',
  '"{label}" has to be a number, without marks between the thousands.':
    '«{label}» debe ser un número, sin separador de miles.',
  '"{label}" has to be a date.': '«{label}» debe ser una fecha.',
  '"{label}" has to be an e-mail address.': '«{label}» debe ser una dirección de correo electrónico.',
  '"{label}" has to be a full web address, such as https://example.org.':
    '«{label}» debe ser una dirección web completa, como https://example.org.',
  '"{label}" is not in the expected form.': '«{label}» no tiene el formato esperado.',
  '"{label}" has to be {min} or more.': '«{label}» debe ser como mínimo {min}.',
  '"{label}" has to be {max} or less.': '«{label}» debe ser como máximo {max}.',
  '"{name}" has to be a number, but is "{value}".': '«{name}» debe ser un número, pero es «{value}».',
  '"{name}" has to be true or false, but is "{value}".': '«{name}» debe ser true o false, pero es «{value}».',
  'No answer came from {host}. It may be down, or it may not allow calls from this site (CORS).':
    'No llegó respuesta de {host}. Puede estar caído o no permitir llamadas desde este sitio (CORS).',
  'The server answered {status}: {message}': 'El servidor respondió {status}: {message}',
  'The server answered {status}.': 'El servidor respondió {status}.',
  'The server sent an HTML page where JSON was expected. Its address may be wrong, or it may want you to sign in.':
    'El servidor envió una página HTML en lugar de JSON. Puede que su dirección sea incorrecta o que pida iniciar sesión.',
  'The server sent JSON that is broken or cut off.': 'El servidor envió un JSON dañado o incompleto.',
  '"{address}" is not the address of a server. It should look like https://example.org.':
    '«{address}» no es la dirección de un servidor. Debe tener la forma https://example.org.',
  'The value for "{name}" holds a line break or a character that cannot be sent in a header.':
    'El valor de «{name}» contiene un salto de línea o un carácter que no puede enviarse en una cabecera.',
  '"{name}" needs a value.': '«{name}» necesita un valor.',
  'The next page is said to be at {host}, which is another server. It was not asked.':
    'La página siguiente estaría en {host}, que es otro servidor. No se le ha consultado.',
  'Waiting for {host}': 'Esperando a {host}',
  'Received {size} from {host}': '{size} recibidos de {host}',
  'The connection to {host} broke before its answer was complete.':
    'La conexión con {host} se cortó antes de completarse la respuesta.',
  'The request may have been carried out all the same. Check before you repeat it.':
    'Es posible que la solicitud se haya ejecutado de todos modos. Compruébelo antes de repetirla.',
  '{host} is busy ({status}). Come back in {minutes} minutes, at {time}.':
    '{host} está ocupado ({status}). Vuelva dentro de {minutes} minutos, a las {time}.',
  '{host} is busy. Waiting {seconds} s to ask again': '{host} está ocupado. Nuevo intento tras {seconds} s',
  'Only the first {limit} items were read. There are more.': 'Solo se leyeron los primeros {limit} elementos. Hay más.',
  'It was still not ready after {seconds} seconds.': 'Seguía sin estar listo después de {seconds} segundos.',
  'Not ready yet. Waiting to ask again': 'Aún no está listo. Se volverá a consultar',
  'It stopped at item {number} of {count}: {item}': 'Se detuvo en el elemento {number} de {count}: {item}',
  '"{title}" has to be completed first.': 'Primero hay que completar «{title}».',
  '"For each" needs a list, but was given nothing.': '«Para cada» necesita una lista, pero no recibió nada.',
  '"For each" needs a list, but was given a single value.':
    '«Para cada» necesita una lista, pero recibió un solo valor.',
  'Done: {title}': 'Hecho: {title}',
  'Cancelled.': 'Cancelado.',
  '"{title}" failed.': '«{title}» ha fallado.',
  '{failed} of {count} failed.': 'Con error: {failed} de {count}.',
  required: 'obligatorio',
  'Loading…': 'Cargando…',
  'Choose…': 'Elegir…',
  'There is nothing to choose yet.': 'Todavía no hay nada que elegir.',
  'Drop files here, or click to choose them': 'Suelte archivos aquí o haga clic para elegirlos',
  'Remove {name}': 'Quitar {name}',
  Sent: 'Enviado',
  'Not sent': 'No enviado',
  'Not added, as this takes no folders or files of that kind: {names}':
    'No se ha añadido, porque no se aceptan carpetas ni archivos de ese tipo: {names}',
  'Rows in {name}: {count}': 'Filas en {name}: {count}',
  'File, {size}': 'Archivo, {size}',
  Yes: 'Sí',
  No: 'No',
  'Show more ({left} left)': 'Mostrar más (quedan {left})',
  Actions: 'Acciones',
  'And {left} more.': 'Y {left} más.',
  'Download {name}': 'Descargar {name}',
  'Previous page': 'Página anterior',
  'Next page': 'Página siguiente',
  Pages: 'Páginas',
  'Download CSV': 'Descargar CSV',
  '{first}–{last}': '{first}–{last}',
  '{first}–{last} of {total}': '{first}–{last} de {total}',
  'The result has nothing at "{path}".': 'El resultado no contiene nada en «{path}».',
  'The result is empty.': 'El resultado está vacío.',
  'Nothing was found.': 'No se ha encontrado nada.',
  Working: 'En curso',
  Cancel: 'Cancelar',
  Confirm: 'Confirmar',
  Retry: 'Reintentar',
  Dismiss: 'Cerrar',
  'Sent {done} of {count}': 'Enviado: {done} de {count}',
  '{done} of {count} done': 'Hecho: {done} de {count}',
  pending: 'pendiente',
  running: 'en curso',
  done: 'hecho',
  failed: 'fallido',
  skipped: 'omitido',
  Progress: 'Progreso',
  Back: 'Atrás',
  Continue: 'Continuar',
  'Step {number} of {count}': 'Paso {number} de {count}',
  Language: 'Idioma',
  Messages: 'Mensajes',
  'The file is empty.': 'El archivo está vacío.',
  'The sheet has {count} rows. At most {limit} can be read.':
    'La hoja tiene {count} filas. Se pueden leer {limit} como máximo.',
  'The sheet has more than {limit} cells. Remove the columns that are not needed.':
    'La hoja tiene más de {limit} celdas. Elimine las columnas que no hagan falta.',
  '"{text}" could be a title, or the heading of the only column. Put an empty line under a title, or quotes around cells that hold "{separator}".':
    '«{text}» puede ser un título o el encabezado de la única columna. Deje una línea vacía bajo el título o ponga entre comillas las celdas que contengan «{separator}».',
  'A quote (") in row {row} is not closed at the end of its cell.':
    'Unas comillas (") de la fila {row} no se cierran al final de su celda.',
  'Row {row} has more cells than the header. Put quotes around a cell that holds "{separator}".':
    'La fila {row} tiene más celdas que el encabezado. Ponga entre comillas las celdas que contengan «{separator}».',
  'This kind of file ({kind}) cannot be read. Save the sheet as XLSX or CSV.':
    'Este tipo de archivo ({kind}) no se puede leer. Guarde la hoja como XLSX o CSV.',
  'The file is not a sheet, or not in a usual encoding. Save it as XLSX or as CSV UTF-8.':
    'El archivo no es una hoja de cálculo o no tiene una codificación habitual. Guárdelo como XLSX o CSV UTF-8.',
  'The encoding of the file is not clear: part of it reads "{text}". Save it as XLSX or as CSV UTF-8.':
    'La codificación del archivo no está clara: en él se lee «{text}». Guárdelo como XLSX o CSV UTF-8.',
  'The workbook is protected by a password. Save a copy without one.':
    'El libro está protegido con contraseña. Guarde una copia sin ella.',
  'The file has {size} MB. At most {limit} MB can be read.':
    'El archivo ocupa {size} MB. Se pueden leer {limit} MB como máximo.',
  'Unpacked, the workbook has {size} MB. At most {limit} MB can be read.':
    'Descomprimido, el libro ocupa {size} MB. Se pueden leer {limit} MB como máximo.',
  'The formula in cell {cell} has no result. Open the workbook in a spreadsheet program, and save it again.':
    'La fórmula de la celda {cell} no tiene resultado. Abra el libro en un programa de hojas de cálculo y guárdelo de nuevo.',
  'The workbook has no visible sheet with anything in it.': 'El libro no tiene ninguna hoja visible con contenido.',
  'The workbook is damaged or incomplete. Save it again.': 'El libro está dañado o incompleto. Guárdelo de nuevo.',
  'The row under the header ("{text}") seems to hold units. Remove it from the sheet.':
    'La fila bajo el encabezado («{text}») parece contener unidades. Elimínela de la hoja.',
  'The last row ("{text}") seems to hold totals. Remove it from the sheet.':
    'La última fila («{text}») parece contener totales. Elimínela de la hoja.',
  'This request needs a body, and there is nothing to send.':
    'Esta solicitud necesita un contenido y no hay nada que enviar.',
  'The server takes {type}, and these values cannot be written as that. Give the body as text or as a file.':
    'El servidor espera {type} y estos valores no se pueden escribir así. Proporcione el contenido como texto o como archivo.',
  "Line {line} of the server's reply is broken or cut off.":
    'La línea {line} de la respuesta del servidor está dañada o incompleta.',
  'The server sent a page where a table was expected. Its address may be wrong, or it may want you to sign in.':
    'El servidor envió una página en lugar de una tabla. Puede que su dirección sea incorrecta o que deba iniciar sesión.',
  'The server took the request, but reports errors:': 'El servidor aceptó la solicitud, pero informa de errores:',
  'Send your key or password to {host}?': '¿Enviar su clave o contraseña a {host}?',
  'The link that opened this page chose that server, and anyone can make such a link. Confirm only if you know the server and trust it.':
    'El enlace que abrió esta página eligió ese servidor, y cualquiera puede crear un enlace así. Confirme solo si conoce el servidor y confía en él.',
  '{host} is not among the servers that this page may use. Nothing was sent.':
    '{host} no está entre los servidores que puede usar esta página. No se envió nada.',
  'Nothing was sent to {host}.': 'No se envió nada a {host}.',
  'The request may not have been carried out. Check before you go on.':
    'Puede que la solicitud no se haya realizado. Compruébelo antes de continuar.',
  'The server redirected the request to {address}. A browser may then only read (GET), and leave out what was to be sent.':
    'El servidor redirigió la solicitud a {address}. En ese caso, un navegador puede limitarse a leer (GET) y omitir lo que se iba a enviar.',
  Show: 'Mostrar',
  'Show more': 'Mostrar más',
  'Download all': 'Descargar todo',
  'Show the whole result': 'Mostrar todo el resultado',
  'This site does not pass {path} on to {host}. Its admin has to set up that relay.':
    'Este sitio no reenvía {path} a {host}. Su administrador debe configurar ese reenvío.',
  'What {host} answered is not what Dataverse gives a tool.':
    'La respuesta de {host} no es la que Dataverse da a una herramienta.',
  'This page is a tool for Dataverse. Open it from a dataset or a file there.':
    'Esta página es una herramienta para Dataverse. Ábrala desde un conjunto de datos o un archivo de Dataverse.',
  'The link that opened this page is damaged. Open the tool again from Dataverse.':
    'El enlace que abrió esta página está dañado. Vuelva a abrir la herramienta desde Dataverse.',
  'The link from Dataverse has expired. Open the tool again from there.':
    'El enlace de Dataverse ha caducado. Vuelva a abrir la herramienta desde allí.',
  'Dataverse gave no link for "{name}". Its admin has to register this tool anew.':
    'Dataverse no dio ningún enlace para «{name}». Su administrador debe registrar de nuevo esta herramienta.',
  'The link from Dataverse is signed, so it cannot take a value for "{name}". Nothing was sent.':
    'El enlace de Dataverse está firmado, así que no admite un valor para «{name}». No se envió nada.',
  'Sign in': 'Iniciar sesión',
  'Sign out': 'Cerrar sesión',
  'Sign in first.': 'Inicie sesión primero.',
  'You are not signed in.': 'No ha iniciado sesión.',
  'Signed in.': 'Sesión iniciada.',
  'Signed in as {name}.': 'Sesión iniciada como {name}.',
  'Go on in the sign-in window.': 'Continúe en la ventana de inicio de sesión.',
  'Your sign-in may have ended.': 'Puede que su sesión haya caducado.',
  'Your sign-in has ended. Nothing was sent.': 'Su sesión ha caducado. No se ha enviado nada.',
  'Sign in again, then press Retry.': 'Vuelva a iniciar sesión y, después, reinténtelo.',
  'Your sign-in is not for {host}. Nothing was sent.': 'Su sesión no es para {host}. No se ha enviado nada.',
  'The sign-in window seems to be closed, and signing in is not finished.':
    'La ventana parece estar cerrada y el inicio de sesión no ha terminado.',
  'The browser blocked the sign-in window. Allow pop-ups for this site, and try again.':
    'El navegador ha bloqueado la ventana de inicio de sesión. Permita las ventanas emergentes en este sitio e inténtelo de nuevo.',
  'Signing in needs a page whose address starts with https://.':
    'Para iniciar sesión, la dirección de la página debe empezar por https://.',
  'This page is not set up for signing in yet. Tell its author.':
    'Esta página aún no está configurada para iniciar sesión. Avise a su autor.',
  '"{address}" is no secure address (https), so signing in cannot use it.':
    '«{address}» no es una dirección segura (https), así que no se puede usar para iniciar sesión.',
  '{address} does not say where to sign in.': '{address} no indica dónde iniciar sesión.',
  '{address} names another issuer, {issuer}, so it was not used.':
    '{address} indica otro emisor, {issuer}, así que no se ha usado.',
  '{host} refused the sign-in: {why}': '{host} ha rechazado el inicio de sesión: {why}',
  '{host} gave no token that this page can use.': '{host} no ha dado ningún token que esta página pueda usar.',
  'The answer does not belong to this sign-in (wrong "{key}"), so it was refused.':
    'La respuesta no corresponde a este inicio de sesión («{key}» incorrecto), así que se ha rechazado.',
  'Access was denied at {host}, so you were not signed in.':
    'Se ha denegado el acceso en {host}, así que no ha iniciado sesión.',
  'Add a record to "{label}".': 'Añada un registro a «{label}».',
  '"{label}" has incomplete records: {count} of {total}.': '«{label}» tiene registros incompletos: {count} de {total}.',
  '{doubt} Go on anyway?': '{doubt} ¿Continuar de todos modos?',
  'A file of the model cannot be read: {file}': 'No se puede leer un archivo del modelo: {file}',
  '{name} holds something that is not a JSON-LD record.': '{name} contiene algo que no es un registro JSON-LD.',
  '{name} is not JSON. In line {line}, column {column}: {reason}.':
    '{name} no es JSON. En la línea {line}, columna {column}: {reason}.',
  '{name} holds no records.': '{name} no contiene registros.',
  'No record or term is called "{text}".': 'Ningún registro ni término se llama «{text}».',
  '"{text}" could be any of: {names}': '«{text}» puede ser: {names}',
  'Another record has this identifier.': 'Otro registro tiene este identificador.',
  'Deleted "{name}".': 'Se eliminó «{name}».',
  'These records link to it, and will lose that link:': 'Estos registros lo enlazan y perderán ese enlace:',
  'Nothing links to it.': 'Nada lo enlaza.',
  'Delete "{name}"?': '¿Eliminar «{name}»?',
  Delete: 'Eliminar',
  'Delete all': 'Eliminar todo',
  'Delete record': 'Eliminar registro',
  'The collection is empty now.': 'La colección está vacía ahora.',
  'Delete all records ({count}) from this page and this browser?':
    '¿Eliminar todos los registros ({count}) de esta página y de este navegador?',
  'Records added from {name}: {count}.': 'Registros añadidos de {name}: {count}.',
  'Replaced: {count}.': 'Reemplazados: {count}.',
  'Already here, and left as they are: {count}.': 'Ya presentes y sin cambios: {count}.',
  '{name} has records that differ from yours with the same identifier: {count}.':
    '{name} tiene registros que difieren de los suyos con el mismo identificador: {count}.',
  'Keep mine': 'Conservar los míos',
  'Keep both': 'Conservar ambos',
  'Replace mine': 'Reemplazar los míos',
  'Given a new identifier, as they had none of their own: {count}.':
    'Con un identificador nuevo, por no tener uno propio: {count}.',
  'It was downloaded as it stands. Incomplete records: {count}.':
    'Se descargó tal como está. Registros incompletos: {count}.',
  'New record': 'Nuevo registro',
  'New {type}': 'Crear: {type}',
  'More fields ({count})': 'Más campos ({count})',
  Complete: 'Completo',
  'Lacks:': 'Falta:',
  'To correct:': 'Por corregir:',
  'Not in the model, and kept as it is': 'No está en el modelo y se conserva tal cual',
  'What links here': 'Lo que enlaza aquí',
  'Record identifier': 'Identificador del registro',
  'Back to {name}': 'Volver a {name}',
  'All records': 'Todos los registros',
  Done: 'Listo',
  'Find a record': 'Buscar un registro',
  'Only incomplete ones': 'Solo los incompletos',
  'Which type of record?': '¿Qué tipo de registro?',
  'Find a type': 'Buscar un tipo',
  'Row {row}, column "{column}" ({text}): {reason}': 'Fila {row}, columna «{column}» ({text}): {reason}',
  'Columns left out: {names}': 'Columnas omitidas: {names}',
  'Leave out': 'Omitir',
  'Cells to correct: {count}. They are added as they are, and marked in their records.':
    'Celdas por corregir: {count}. Se añaden tal cual y se marcan en sus registros.',
  'Add records ({count})': 'Añadir registros ({count})',
  'Records from a sheet': 'Registros de una hoja',
  'Type of record': 'Tipo de registro',
  'Check which property each column fills. Links go by name; several values are separated by semicolons.':
    'Compruebe qué propiedad rellena cada columna. Los enlaces van por nombre; los valores múltiples se separan con punto y coma.',
  'Load collection': 'Cargar colección',
  'Download collection': 'Descargar colección',
  'Download as zip': 'Descargar como zip',
  'Clear collection': 'Vaciar colección',
  Undo: 'Deshacer',
  'Choose a record from the list, or start a new one.': 'Elija un registro de la lista o empiece uno nuevo.',
  'There are no records yet.': 'Aún no hay registros.',
  'This browser cannot keep your work. Download the collection before you leave.':
    'Este navegador no puede guardar su trabajo. Descargue la colección antes de salir.',
  'Records: {count}': 'Registros: {count}',
  'Incomplete: {count}': 'Incompletos: {count}',
  'None is incomplete': 'Ninguno está incompleto',
  'Kept in this browser': 'Guardado en este navegador',
  'Saving…': 'Guardando…',
  'Type to search, or paste an IRI': 'Escriba para buscar o pegue un IRI',
  Choices: 'Opciones',
  'Open {name}': 'Abrir {name}',
  'As "{property}" in': 'Como «{property}» en',
  'Usually filled in within: {types}': 'Suele rellenarse dentro de: {types}',
  'Earlier result': 'Resultado anterior',
};
