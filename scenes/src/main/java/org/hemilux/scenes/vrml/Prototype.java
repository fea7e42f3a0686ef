package org.hemilux.scenes.vrml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hemilux.scenes.read.Text;
import org.jspecify.annotations.Nullable;

/**
 * A PROTO: a node with parameters. Only the first node of a body is ever drawn.
 *
 * @param defaults the value of each field of the interface
 * @param body empty for an EXTERNPROTO whose definition was not found
 */
record Prototype(Map<String, Value> defaults, Optional<Node> body) {
  /** Returns the body with the fields of an instance in place of each IS. */
  Optional<Node> instantiate(Node instance) {
    instance
        .fields()
        .forEach(
            (field, value) -> {
              if (body.isPresent()
                  && !defaults.containsKey(field)
                  && !(value instanceof Value.Parameter)) {
                instance
                    .source()
                    .warn(
                        instance.type() + " has no field " + Text.quote(field) + "; it is ignored");
              }
            });
    var arguments = new HashMap<>(defaults);
    arguments.putAll(instance.fields());
    var expansion = new Expansion(arguments, new HashMap<>(), instance.source());
    return body.map(node -> expansion.copy(node, instance.name(node.name(""))));
  }

  /** Copies only what holds an IS, so that all instances share the rest of the body. */
  private record Expansion(Map<String, Value> arguments, Map<Node, Node> copies, Source source) {
    Node copy(Node node, String name) {
      source.spend(1 + node.fields().size(), 0);
      var fields = new HashMap<String, Value>();
      node.fields()
          .forEach(
              (field, value) -> {
                Value bound = bind(value);
                if (bound != null) { // else it IS an event, and the field keeps its own default
                  fields.put(field, bound);
                }
              });
      return new Node(node.type(), name, fields, node.source());
    }

    private @Nullable Value bind(Value value) {
      return switch (value) {
        case Value.Parameter(String name) -> arguments.get(name);
        case Value.Nodes(List<Node> nodes) -> bind(nodes);
        case Value.Numbers _, Value.Strings _ -> value;
      };
    }

    private Value bind(List<Node> nodes) {
      source.spend(nodes.size(), 0);
      var bound = new ArrayList<Node>();
      for (Node node : nodes) {
        if (node.hasParameters() && !copies.containsKey(node)) {
          copies.put(node, copy(node, node.name("")));
        }
        bound.add(copies.getOrDefault(node, node));
      }
      return new Value.Nodes(bound);
    }
  }
}
