# frozen_string_literal: true

require 'net/http'
require 'pact/provider_verifier/app'
require 'pact/provider_verifier/underscored_headers_monkeypatch'
require_relative 'protocol'

# Stands in for a provider: the Rack app that is verified and its state callbacks, which all call the runner.
class ProviderApp
  # Set if a message cannot be given to the verifier, which reports the raised error as an ordinary failure.
  attr_reader :unsupported

  def initialize(params)
    @params = params
  end

  def rack_app
    types = @params['interactions'].map { |interaction| interaction['type'] }
    return proxy unless @params['messageUrl']
    return method(:message) unless types.include?('http')

    raise Unsupported, 'A provider is configured either for HTTP or for messages.'
  end

  # The gems also call back for an interaction that has no state, with no name.
  def state_callback(action)
    lambda do |state, _consumer, options|
      next unless state

      reply = post(@params['stateUrl'], state:, params: options[:params] || {}, action:)
      JSON.parse(reply.body) unless reply.body.to_s.empty?
    end
  end

  private

  # The proxy and middleware that `pact-provider-verifier` puts before a running provider.
  def proxy
    url = @params['providerUrl']
    proxy = Rack::ReverseProxy.new do
      reverse_proxy_options(preserve_host: true, x_forwarded_headers: false)
      reverse_proxy(/(.*)/, "#{url}$1")
    end
    Pact::ProviderVerifier::AddHeaderMiddlware.new(proxy, @params['options']['headers'])
  end

  # The verifier posts the description and states, and expects {"contents": …}.
  def message(env)
    payload = JSON.parse(env['rack.input'].read)
    states = payload['providerStates'].select { |state| state['name'] }
    reply = post(@params['messageUrl'], description: payload['description'], providerStates: states)
    [200, { 'Content-Type' => 'application/json' }, ["{\"contents\":#{contents(reply)}}"]]
  end

  def contents(reply)
    text = reply.body.to_s.dup.force_encoding('UTF-8')
    raise Unsupported, (@unsupported = 'Message contents are a JSON value or text.') unless text.valid_encoding?
    return 'null' if text.empty? && !reply['Content-Type']

    reply['Content-Type']&.match?(/json/i) && json?(text) ? text : text.to_json
  end

  def json?(text)
    JSON.parse(text, max_nesting: false)
    true
  rescue JSON::ParserError
    false
  end

  def post(url, payload)
    Net::HTTP.post(URI(url), payload.to_json, 'Content-Type' => 'application/json').tap(&:value)
  end
end
