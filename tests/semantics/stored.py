"""Frames in a form that is equal exactly if they are isomorphic, from us or from TuLiPA's files."""

from itertools import permutations

from lxml import etree


def canonical(nodes, relations):
    """`nodes` maps a name to its types and attributes; a value is a name or an atom in a tuple."""

    def numbered(starts):
        order = list(dict.fromkeys(starts))
        for name in order:
            for _, to in sorted(nodes.get(name, ((), {}))[1].items()):
                if not isinstance(to, tuple) and to not in order:
                    order.append(to)
        return order

    def spelled(order):
        def ref(to):
            return to if isinstance(to, tuple) else order.index(to)

        rows = [nodes.get(name, ((), {})) for name in order]
        body = [(sorted(types), sorted((a, ref(to)) for a, to in f.items())) for types, f in rows]
        return repr((body, sorted({repr((name, *map(ref, args))) for name, args in relations})))

    every = {*nodes, *(to for _, args in relations for to in args if not isinstance(to, tuple))}
    reach = {name: set(numbered([name])) for name in every}
    roots = [n for n in every if all(o in reach[n] for o in every if n in reach[o])]
    return min(spelled(numbered(order)) for order in permutations(roots))


def of_json(frame):
    def ref(to):
        return (to,) if isinstance(to, str) else to

    nodes = {
        number: (node["types"], {name: ref(to) for name, to in node["attributes"].items()})
        for number, node in enumerate(frame["nodes"])
    }
    relations = [(each["name"], [*map(ref, each["arguments"])]) for each in frame["relations"]]
    return canonical(nodes, relations)


def of_xml(document):
    """The frame of each <entry>, sorted."""
    found = []
    for frame in etree.fromstring(document).iterfind("entry/frame"):
        nodes = {}

        def value(element, nodes=nodes):
            if element.tag == "sym":
                return element.get("varname") or (element.get("value"),)
            types, attributes = nodes.setdefault(element.get("coref"), (set(), {}))
            types.update(each.get("val") for each in element.iterfind("ctype/type"))
            attributes.update({f.get("name"): value(f[0]) for f in element.iterfind("f")})
            return element.get("coref")

        for root in frame.iterfind("fs"):
            value(root)
        # Older files give a relation's variables as values.
        relations = [
            (each.get("name"), [sym.get("varname") or sym.get("value") for sym in each])
            for each in frame.iterfind("relation")
        ]
        found.append(canonical(nodes, relations))
    return sorted(found)
