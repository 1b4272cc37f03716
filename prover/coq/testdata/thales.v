(* The exported statement means what it should: it gives Thales' theorem in bare coordinates. *)
Example thales_in_coordinates : forall ax ay bx cy ox oy px py : R,
  2 * ox = ax + bx -> 2 * oy = ay + cy ->
  (px - ox) ^ 2 + (py - oy) ^ 2 = (ax - ox) ^ 2 + (ay - oy) ^ 2 ->
  (px - ax) * (px - bx) + (py - ay) * (py - cy) = 0.
Proof.
  intros; apply (geo_thales (pair ax ay) (pair bx cy) (pair ox oy) (pair px py)); expand; [f_equal |]; lra.
Qed.
