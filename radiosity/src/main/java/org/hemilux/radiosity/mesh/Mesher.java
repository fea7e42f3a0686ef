package org.hemilux.radiosity.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Makes the first mesh of elements. It covers only the triangles that are wide enough to be worth
 * nodes of their own, so neither slivers nor dense models multiply its size.
 */
public final class Mesher {
  private Mesher() {}

  /** Returns a mesh in which no element is longer than a size, in L, and few cross a contact. */
  public static ElementMesh mesh(Surfaces surfaces, double size, double finest, int mostContacts) {
    Scale scale = surfaces.scale();
    var meshed = new BitSet();
    var facet = new Facet();
    for (int triangle = 0; triangle < surfaces.primitives().triangleCount(); triangle++) {
      facet.load(surfaces.primitives(), Sides.of(triangle, true));
      meshed.set(triangle, 2 * facet.area() > facet.longest() * finest * scale.at(facet));
    }
    ElementMesh mesh = Sheets.join(surfaces.world(), meshed);
    List<Contact> contacts =
        contacts(surfaces, mesh, meshed.stream().toArray(), finest, mostContacts);
    for (int element = 0; element < mesh.size(); element++) {
      if (mesh.isLeaf(element)
          && mesh.isMeshed(element)
          && mesh.load(element, facet).longest() > size * scale.at(facet)) {
        mesh.bisect(element);
      }
    }
    var cutter = new DiscontinuityMesher(mesh, scale);
    contacts.forEach(cutter::refineAround);
    contacts.forEach(cutter::cut);
    mesh.numberNodes();
    return mesh;
  }

  /** Returns the longest contacts, longest first: later cuts then stay within smaller elements. */
  private static List<Contact> contacts(
      Surfaces surfaces, ElementMesh roots, int[] triangles, double shortest, int most) {
    List<List<Contact>> found = new ArrayList<>(Collections.nCopies(triangles.length, List.of()));
    surfaces
        .loop()
        .forEach(
            triangles.length,
            () -> new ContactFinder(roots, surfaces, shortest),
            (finder, i) -> found.set(i, finder.on(triangles[i])));
    return found.stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingDouble(contact -> -contact.to().minus(contact.from()).length()))
        .limit(most)
        .toList();
  }
}
