<?php
// A back end that answers 200 whatever happened. The page's isSuccess has to notice.

echo json_encode(['name' => $_FILES['file']['name'] ?? null]);
