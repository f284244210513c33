# frozen_string_literal: true

require 'pact/helpers'
require 'strscan'
require_relative 'protocol'

# Wraps the parts of an example in like, term and each_like, which are all the matchers that the DSL has.
class Template
  Rule = Struct.new(:name, :steps, :matchers, :placed)
  # The values of a name in a query or a form.
  Repeated = Class.new(Array)
  ANY = :any
  STEP = /\.(?<key>[^.\[]+)|\['(?<key>.*?)'\](?=[.\[]|\z)|\[(?<index>\d+|\*)\]/

  # Set, with the reason, if the wrapped example differs from the given one although it matches the same values.
  attr_reader :inexact

  # The keys of `rules` are paths from the root of the example, such as $.crew[0].
  def initialize(rules)
    @rules = rules.map { |path, list| Rule.new(path, steps(path), list['matchers']) }
  end

  def wrap(example)
    wrapped = node(example, [])
    stray = @rules.find { |rule| !rule.placed }
    raise Unsupported, "The DSL has no value to wrap in the rule on #{stray.name}." if stray

    wrapped
  end

  private

  def steps(path)
    scanner = StringScanner.new(path.delete_prefix('$'))
    steps = []
    steps << step(scanner) while scanner.scan(STEP)
    scanner.eos? ? steps : raise(Unsupported, "The DSL has no place for the path #{path}.")
  end

  def step(scanner)
    return ANY if ['.*', '[*]'].include?(scanner.matched)

    scanner[:index]&.to_i || scanner[:key]
  end

  def node(value, place)
    matcher = matcher_at(place)
    return children(value, place) unless matcher
    return value.map { |one| apply(matcher, one, place) } if value.is_a?(Repeated) && !matcher.key?('min')

    apply(matcher, value, place)
  end

  def apply(matcher, value, place)
    case [matcher.fetch('match', matcher.key?('regex') ? 'regex' : 'type'), *(matcher.keys - ['match'])]
    in ['type'] then Pact.like(children(value, place))
    in ['type', 'min'] then each_like(value, place, matcher['min'])
    in ['regex', 'regex'] then term(value, matcher['regex'])
    else raise Unsupported, "The DSL has no matcher for #{matcher.to_json}."
    end
  end

  def children(value, place)
    case value
    when Hash then value.to_h { |key, child| [key, node(child, [*place, key])] }
    when Array then value.each_with_index.map { |child, index| node(child, [*place, index]) }
    else value
    end
  end

  def each_like(items, place, min)
    raise Unsupported, 'each_like needs an array with an item.' unless items.is_a?(Array) && !items.empty?

    @inexact = 'The example of each_like is its first item, "min" times.' unless items.eql?([items.first] * min)
    Pact.each_like(node(items.first, [*place, ANY]), min:)
  end

  def term(value, regex)
    raise Unsupported, 'term takes only a string or a number.' unless value.is_a?(String) || value.is_a?(Numeric)

    Pact.term(generate: value, matcher: Regexp.new(regex))
  end

  def matcher_at(place)
    rules = @rules.select { |rule| reaches?(rule, place) }.each { |rule| rule.placed = true }
    rules.reject! { |rule| implied_by_each_like?(rule, place) }
    # Expanding a wildcard here would test this driver's handling of paths, and not the gems'.
    raise Unsupported, 'The DSL has no wildcard but that of each_like.' if rules.any? { |rule| rule.steps != place }

    matcher, *others = rules.flat_map(&:matchers)
    raise Unsupported, "The DSL takes one matcher for a value (#{rules.first.name})." if others.any?

    matcher
  end

  def reaches?(rule, place)
    rule.steps.size == place.size && rule.steps.zip(place).all? { |step, here| step == ANY || step == here }
  end

  # each_like writes this rule itself: a type rule on [*].*
  def implied_by_each_like?(rule, place)
    rule.steps.last(2) == [ANY, ANY] && place[-2] == ANY && rule.matchers == [{ 'match' => 'type' }]
  end
end
