<?php
// Takes "file", "files[]", or chunks in WebUploader's format.

$dir = getenv('UPLOAD_DIR');

function reply(int $status, array $body): never
{
    http_response_code($status);
    header('Content-Type: application/json');
    exit(json_encode($body));
}

function keep(string $temporary, int $error, string $target): void
{
    if ($error === UPLOAD_ERR_INI_SIZE) {
        reply(413, ['message' => 'A file may be ' . ini_get('upload_max_filesize') . ' at most.']);
    }
    if ($error !== UPLOAD_ERR_OK || !move_uploaded_file($temporary, $target)) {
        reply(500, ['message' => 'The file could not be saved.']);
    }
}

// Past post_max_size, PHP drops the whole body and runs the script as if there had been none.
if (!$_FILES) {
    $limit = ini_get('post_max_size');
    if (($_SERVER['CONTENT_LENGTH'] ?? 0) > ini_parse_quantity($limit)) {
        reply(413, ['message' => "A request may be $limit at most."]);
    }
    reply(400, ['message' => 'There is no file in the request.']);
}

if (isset($_FILES['files'])) {
    $saved = [];
    foreach ($_FILES['files']['name'] as $index => $name) {
        $id = bin2hex(random_bytes(16));
        keep($_FILES['files']['tmp_name'][$index], $_FILES['files']['error'][$index], "$dir/$id");
        $saved[] = ['id' => $id, 'name' => $name];
    }
    reply(200, $saved);
}

$file = $_FILES['file'];
if (!isset($_POST['chunks'])) {
    $id = bin2hex(random_bytes(16));
    keep($file['tmp_name'], $file['error'], "$dir/$id");
    reply(200, ['id' => $id, 'name' => $file['name']]);
}

// The "id" of upload-zone is globally unique, and its last chunk comes after all the others.
$id = hash('sha256', $_POST['id']);
[$chunk, $chunks] = [(int) $_POST['chunk'], (int) $_POST['chunks']];
if (!is_file("$dir/$id")) {
    keep($file['tmp_name'], $file['error'], "$dir/$id.$chunk");
    if ($chunk < $chunks - 1) reply(200, []);

    $merged = fopen("$dir/$id.merging", 'wb');
    for ($index = 0; $index < $chunks && is_file("$dir/$id.$index"); $index++) {
        stream_copy_to_stream(fopen("$dir/$id.$index", 'rb'), $merged);
    }
    if (ftell($merged) !== (int) $_POST['size']) reply(409, ['message' => 'A chunk is missing.']);
    fclose($merged);
    rename("$dir/$id.merging", "$dir/$id");
    array_map('unlink', glob("$dir/$id.*"));
}
reply(200, ['id' => $id, 'name' => $_POST['name']]);
