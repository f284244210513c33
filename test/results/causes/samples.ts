export const traceback = (message: string) =>
  [
    'Traceback (most recent call last):',
    '  File "/venv/lib/python3.11/site-packages/young/verify.py", line 80, in verify',
    '    self.check_response(response)',
    '  File "/venv/lib/python3.11/site-packages/young/verify.py", line 95, in check_response',
    '    data = json.loads(response.text)',
    '  File "/usr/lib/python3.11/json/decoder.py", line 355, in raw_decode',
    '    raise JSONDecodeError("Expecting value", s, err.value) from None',
    `json.decoder.JSONDecodeError: ${message}`,
  ].join('\n');
