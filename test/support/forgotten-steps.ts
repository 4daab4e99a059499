/**
 * Makes Crier forget that a published delivery went out, and all its checkpoints, as a restore
 * does. It then waits for a person. `unsentSteps` are added at its end.
 */
export function forgetSteps({ crier }, { id }, unsentSteps = []) {
  return crier.sql(
    `with forgotten as (
       update publishing.delivery
       set status = 'UNCONFIRMED', state = 'UNCONFIRMED', external_id = null, first_intent_at = due_at, settles_at = due_at, restore_mark = 'OVERDUE',
         steps = (select jsonb_agg(step || '{"isDone": false, "post": null, "checkpoint": {}}') from jsonb_array_elements(steps || $2) step)
       where id = $1 returning post_id)
     update publishing.post set status = 'UNCONFIRMED' where id = (select post_id from forgotten)`,
    [id, JSON.stringify(unsentSteps)],
  );
}
