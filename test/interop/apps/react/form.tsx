import { Controller, useForm } from 'react-hook-form';
import { UploadZone } from 'upload-zone/react';

export function Form() {
  const { control, reset, watch } = useForm({ defaultValues: { ids: [] as string[] } });
  return (
    <form>
      <Controller
        name="ids"
        control={control}
        render={({ field }) => (
          <UploadZone
            {...field}
            endpoint="/uploads"
            protocol="resumable"
            multiple
            headers={async () => ({ 'x-token': 'secret' })}
          />
        )}
      />
      <output>{watch('ids').join()}</output>
      <button type="button" onClick={() => reset()}>
        Empty
      </button>
    </form>
  );
}
