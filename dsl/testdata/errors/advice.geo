theorem other_names {
  triangle ABC; parameters x, y
  let l = angle-bisector(A, B, C)  ### 11: unknown construction "angle-bisector"; did you mean "bisector"?
  let D = foot-of-perpendicular(A, BC)  ### 11: unknown construction "foot-of-perpendicular"; did you mean "foot"?
  let E = perpendicular-foot(A, BC)  ### 11: unknown construction "perpendicular-foot"; did you mean "foot"?
  let F = Projection(A, BC)  ### 11: unknown construction "Projection"; did you mean "foot"?
  let G = mirror(A, BC)  ### 11: unknown construction "mirror"; did you mean "reflect"?
  let H = intersecton(AB, BC)  ### 11: unknown construction "intersecton"; did you mean "intersect"?
  let M = midpoint_of(AB)  ### 11: unknown construction "midpoint_of"; did you mean "midpoint"?
  prove distance(A, B) = 1  ### 9: unknown construction "distance"; did you mean "dist"?
  prove lenght(AB) = 1  ### 9: unknown construction "lenght"; did you mean "dist"?
  prove is-parallel(AB, BC)  ### 9: unknown construction "is-parallel"; did you mean "parallel"?
  prove right-angle(ABC)  ### 9: unknown construction "right-angle"; write ∠ABC = 90°
  let k = diameter(AB)  ### 11: unknown construction "diameter"; write diameter-circle(AB) for the circle...
  prove zebra(A)  ### 9: unknown construction "zebra"
  prove z - dist(AB) = 0  ### 9: unknown name "z"...
  prove ∠ABC = pi  ### 16: unknown name "pi"; angles are in degrees, so write 180°
}

theorem as_in_a_book {
  triangle ABC; parameters x, y
  prove 2 AB = BC  ### 11: expected the end of the statement, found "AB"; for the product write 2*AB
  prove AB/2BC = 1  ### 13: expected the end of the statement, found "BC"; for the product write (2*BC), with its parentheses if it is the divisor
  prove abs(3sqrt(x)) = 1  ### 14: expected "," or ")", found "sqrt"; for the product write 3*sqrt(..)
  prove AB:BC:CA = 2:3  ### 18: one ratio has 3 terms and the other 2
  assume AB = 5 cm  ### 17: expected the end of the statement, found "cm"; numbers have no units
  assume ∠ABC = 30 degrees  ### 20: expected the end of the statement, found "degrees"; write 30° or 30deg
  assume angle ABC = 30°  ### 16: expected the end of the statement, found "ABC"; write ∠ABC or measure(ABC)
  assume m∠ABC = 30°  ### 11: expected the end of the statement, found "∠"; write ∠ABC without the m
  assume <ABC = 30°  ### 10: expected an expression, found "<"; for an angle write ∠ABC or measure(ABC)
  assume area ABC = 3  ### 15: expected the end of the statement, found "ABC"; area takes its arguments in parentheses
  assume AB perpendicular BC  ### 13: expected the end of the statement, found "perpendicular"; write perpendicular(AB, BC)
  assume A on BC  ### 12: expected the end of the statement, found "on"; write on-line(P, AB) or on-circle(P, c), or begin with let
  assume A is between B and C  ### 12: expected the end of the statement, found "is"; write the word before its arguments...
  let M be the midpoint of BC  ### 9: expected the end of the statement, found "be"; the form is: let X = EXPRESSION...
  prove that AB = AC  ### 14: expected the end of the statement, found "AB"; leave out "that"
  prove [ABC = 3  ### 9: this bracket is never closed
}

theorem other_keywords {
  triangle ABC; parameters x, y
  given AB = AC  ### 3: expected points, triangle, parameters, variables, let, assume, prove, find or expect, found "given"; did you mean "assume"?
  Show AB = AC  ### 3: expected points, triangle, parameters, variables, let, assume, prove, find or expect, found "Show"; did you mean "prove"?
  calculate BC  ### 3: expected points, triangle, parameters, variables, let, assume, prove, find or expect, found "calculate"; did you mean "find"?
  trapezoid PQRS  ### 3: expected points, triangle, parameters, variables, let, assume, prove, find or expect, found "trapezoid"; write quadrilateral ABCD, then say which sides are parallel...
  M = midpoint(AB)  ### 3: expected points, triangle, parameters, variables, let, assume, prove, find or expect, found "M"; begin with "let" to name something...
  prove MP = QR
}

theorem textbook_words {
  triangle ABC; parameters x, y
  prove angle(ABC) > 90°  ### 20: angle(..) is directed and taken modulo 180°, so it has no order; write ∠ABC for the ordinary angle
  prove ∡ABC = ∠ABC  ### 14: angle(..) is directed and taken modulo 180°, and cannot be mixed with an ordinary angle...
  prove A ⊥ BC  ### 11: only two lines can be perpendicular
  find AB : BC : CA  ### 16: a ratio of three or more terms can only be equated with another...
  prove AB ~ BC  ### 12: only two triangles can be similar, as in △ABC ~ △DEF
  find area(circumcircle(ABC))  ### 8: the area and the perimeter of a circle are multiples of π...
  octagon PQR  ### 11: an octagon has 8 vertices, not 3...
  square(A, B, C, A)  ### 3: expected points, triangle, parameters, variables, let, assume, prove, find or expect, found "square"; begin with "let"...
  find A  ### 8: only a number or an angle can be found, not a point
  triangle PQ  ### 12: a triangle has 3 vertices, not 2...
  polygon STUS  ### 14: the vertex S is named twice
  let X, Y = midpoint(AB)  ### 14: this has just one value...
  triangle ABD
  prove ∠A = 90°  ### 10: A is not the vertex of exactly one declared polygon...
  prove ∠P = ∠C
}

theorem sentences {
  triangle ABC; let k = incircle(ABC); let L = line(AB)
  prove ABC is equilateral  ### 13: expected the end of the statement, found "is"; write equilateral(ABC)
  prove AB tangent to k  ### 12: expected the end of the statement, found "tangent"; write tangent(AB, k)
  prove A is the midpoint of BC  ### 11: expected the end of the statement, found "is"; write midpoint(A, BC)
  prove AB bisects ∠C  ### 12: expected the end of the statement, found "bisects"; write ∠BAD = ∠DAC for an angle...
  prove k has radius 5  ### 11: expected the end of the statement, found "has"; state it by an equation or a word...
  find sin A  ### 12: expected the end of the statement, found "A"; write sin(A)
  find ∠A : ∠B  ### 11: nothing can be divided by an angle...
  find ∠ALB  ### 9: unknown name "ALB"; L is a line, not a point
  let P = AB ∩ BC  ### 14: unexpected character '∩'; write intersect(AB, CD)
  let c = circle with diameter AB  ### 18: expected the end of the statement, found "with"; write let k = circle(O, A) or...
  let D, E = midpoints(BC, CA)  ### 14: unknown construction "midpoints"; write let D, E = midpoint(BC), midpoint(CA)
  let S, T = tangents(A, k)  ### 14: unknown construction "tangents"; write touch-point(P, k) for the points...
  chord XY of k  ### 3: expected points, triangle, parameters, variables, let, assume, prove, find or expect, found "chord"; put its ends on the circle...
}
