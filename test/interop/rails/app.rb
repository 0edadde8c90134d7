# Active Storage's own routes, on the disk service. Usage: ruby app.rb PORT DIR
require 'rails'
%w[active_record action_controller active_job].each { |name| require "#{name}/railtie" }
require 'active_storage/engine'
require 'rack/handler/webrick'

PORT, DIR = ARGV
ENV['DATABASE_URL'] = "sqlite3:#{DIR}/test.sqlite3"

class App < Rails::Application
  config.root = DIR
  config.eager_load = false
  config.logger = Logger.new($stderr, level: :error)
  config.secret_key_base = 'test'
  config.action_controller.default_protect_from_forgery = true
  config.action_controller.per_form_csrf_tokens = true
  config.active_storage.service_configurations = { disk: { service: 'Disk', root: "#{DIR}/files" } }
  config.active_storage.service = :disk
end
App.routes.prepend do
  get 'token', to: 'pages#token'
  get 'stored', to: 'pages#show'
end
App.initialize!

require Dir[ActiveStorage::Engine.root.join('db/migrate/*.rb')].first
CreateActiveStorageTables.migrate(:up)

class PagesController < ActionController::Base
  def token
    render plain: form_authenticity_token
  end

  # What an app does with the form's value.
  def show
    send_data ActiveStorage::Blob.find_signed!(params[:id]).download
  end
end

Rack::Handler::WEBrick.run(App, Host: '127.0.0.1', Port: PORT, AccessLog: [])
