// Steps for the consumer roles: the mock server and the message handler.
import { requireRole } from '../support/check/script/contract';
import { currentTest, expectEach, newTest } from '../support/check/script/script';
import { step } from '../support/check/script/step';

export const consumerSteps = [
  step('the mock answers preflight requests', ({ script }) => {
    requireRole(script, 'http-consumer');
    script.mock.cors = true;
    script.needs.add('cors');
  }),
  step('the handler fails', ({ script }) => {
    requireRole(script, 'message-consumer');
    script.handlerFails = true;
    script.needs.add('message-handler');
  }),
  step('another test of the same consumer', ({ script }) => {
    requireRole(script, 'http-consumer', 'message-consumer');
    script.tests.push(newTest(currentTest(script).consumer));
  }),
  step('it receives no request', ({ script }) => {
    requireRole(script, 'http-consumer');
    script.rounds ||= 1;
  }),
  step("the mock's last status is from {int} to {int}", ({ script }, low: number, high: number) => {
    requireRole(script, 'http-consumer');
    expectEach(script, `a status from ${low} to ${high}`, ({ produced }) => {
      const status = produced.at(-1)?.status ?? 0;
      return status >= low && status <= high ? undefined : `the status ${status}`;
    });
  }),
];
