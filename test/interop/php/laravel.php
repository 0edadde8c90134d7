<?php
// Laravel with its web middleware and CSRF protection, in one file.

use Illuminate\Contracts\Http\Kernel as KernelContract;
use Illuminate\Foundation\Bootstrap;
use Illuminate\Foundation\Http\Middleware\VerifyCsrfToken;
use Illuminate\Http\Request;

require '/usr/share/php/Illuminate/autoload.php';

class Kernel extends Illuminate\Foundation\Http\Kernel
{
    protected $bootstrappers = [Bootstrap\RegisterFacades::class, Bootstrap\BootProviders::class];
    protected $middlewareGroups = ['web' => [
        Illuminate\Cookie\Middleware\EncryptCookies::class,
        Illuminate\Session\Middleware\StartSession::class,
        VerifyCsrfToken::class,
    ]];
}

$dir = getenv('UPLOAD_DIR');
@mkdir("$dir/bootstrap/cache", 0777, true);
$app = new Illuminate\Foundation\Application($dir);
$app['env'] = 'production';
$app->instance('config', new Illuminate\Config\Repository([
    'app' => ['key' => str_repeat('k', 32), 'cipher' => 'AES-256-CBC', 'locale' => 'en', 'fallback_locale' => 'en'],
    'view' => ['paths' => [], 'compiled' => $dir],
    'session' => [
        'driver' => 'file', 'files' => $dir, 'cookie' => 'session', 'lifetime' => 60, 'lottery' => [0, 1],
        'expire_on_close' => false, 'path' => '/', 'domain' => null, 'secure' => false,
    ],
]));
$app->singleton(KernelContract::class, Kernel::class);
$app->singleton(Illuminate\Contracts\Debug\ExceptionHandler::class, Illuminate\Foundation\Exceptions\Handler::class);
$request = Request::capture();
$app->instance('request', $request);
foreach (['Cookie', 'Encryption', 'Filesystem', 'Session', 'Translation', 'Validation', 'View'] as $name) {
    $app->register("Illuminate\\$name\\{$name}ServiceProvider");
}
$app->register(Illuminate\Foundation\Providers\FoundationServiceProvider::class);

$app['router']->middleware('web')->group(function ($router) use ($dir) {
    $router->get('/form', fn () => '<!doctype html><script type="module" src="/dist/browser/upload-zone.js"></script>
        <form method="post"><upload-zone name="doc" endpoint="/api/files" csrf></upload-zone></form>');
    $router->post('/api/files', function (Request $request) use ($dir) {
        $request->validate(['file' => 'required|mimes:pdf'], ['file.mimes' => 'Must be a PDF.']);
        $id = bin2hex(random_bytes(16));
        $request->file('file')->move($dir, $id);
        return ['id' => $id];
    });
});

$app->make(KernelContract::class)->handle($request)->send();
